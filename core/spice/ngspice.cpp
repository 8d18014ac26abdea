#include "core/spice/ngspice.hpp"

#include "core/units/strings.hpp"

#include <boost/filesystem.hpp>
#include <boost/process/args.hpp>
#include <boost/process/child.hpp>
#include <boost/process/env.hpp>
#include <boost/process/exe.hpp>
#include <boost/process/extend.hpp>
#include <boost/process/io.hpp>
#include <boost/process/search_path.hpp>
#include <boost/process/start_dir.hpp>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fstream>
#include <mutex>
#include <thread>

#ifdef __linux__
#include <csignal>
#include <sys/prctl.h>
#endif

namespace sb::spice {
namespace {

namespace fs = boost::filesystem;
namespace bp = boost::process;

fs::path find_program() {
    const char* chosen = std::getenv("STACKBALANCE_NGSPICE");
    boost::system::error_code ignored;
    if (chosen != nullptr && *chosen != '\0') {
        return fs::is_regular_file(chosen, ignored) ? fs::absolute(chosen) : fs::path{};
    }
    const fs::path found = std::getenv("PATH") == nullptr ? fs::path{} : bp::search_path("ngspice");
    return found.empty() ? found : fs::absolute(found);
}

class ScratchFolder {
public:
    ScratchFolder()
        : path_(fs::absolute(fs::temp_directory_path()) / fs::unique_path("stackbalance-%%%%%%%%%%%%%%%%")) {
        fs::create_directory(path_);
        fs::permissions(path_, fs::owner_all);
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        boost::system::error_code ignored;
        fs::remove_all(path_, ignored);
    }
    [[nodiscard]] const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

/// Ends the child if this program is killed before it can do so itself.
struct EndWithParent : bp::extend::handler {
#ifdef __linux__
    template <class Executor>
    void on_exec_setup(Executor& /*executor*/) const {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
    }
#endif
};

/// ngspice has several ways to find its starting point, and warns of each that it moves on from.
bool harmless(const std::string& text) {
    constexpr std::array phrases{"gmin", "source stepping", "grading coefficient too large"};
    return std::ranges::any_of(phrases, [&](const char* phrase) { return text.find(phrase) != std::string::npos; });
}

/// The first line of ngspice's output that reports trouble.
std::string first_complaint(const fs::path& log) {
    std::ifstream file(log.string());
    for (std::string line; std::getline(file, line);) {
        for (const std::string_view piece : split(line, '\r')) {
            const std::string text = lowered(piece);
            for (const std::string_view word :
                 {"warning", "error", "abort", "too small", "singular", "unknown", "unrecognized"}) {
                if (text.find(word) != std::string::npos && !harmless(text)) {
                    return std::string(trimmed(piece).substr(0, 200));
                }
            }
        }
    }
    return {};
}

Result<Recording> run_in(const fs::path& folder, const fs::path& program, const std::string& netlist, Syntax syntax,
                         std::chrono::steady_clock::time_point deadline, const Progress& progress) {
    if (!(std::ofstream((folder / "stack.cir").string()) << netlist << std::flush)) {
        return unfinished({Text::tr("ngspice could not be run: {0}"),
                           {Text::tr("the temporary folder is full or not writable.")}});
    }
    bp::environment environment = boost::this_process::environment();
    // Not operator[]: in Boost 1.74 it reads past the end of any entry shorter than the name.
    environment.set("OMP_THREAD_LIMIT", "1"); // its threads only spin on a circuit this small
    environment.set("LC_ALL", "C");
    environment.set("SPICE_ASCIIRAWFILE", "0");
    const fs::path log = folder / "stack.log";
    std::vector<std::string> arguments{"-b", "-n", "-r", "stack.raw", "stack.cir"};
    if (syntax == Syntax::pspice) {
        arguments.insert(arguments.begin(), {"-D", "ngbehavior=psa"});
    }
    // A child that started meanwhile would inherit the pipe by which this one reports its start.
    static std::mutex starting;
    std::unique_lock lock(starting);
    bp::child child(bp::exe = program.string(), bp::args = arguments, bp::start_dir = folder.string(), environment,
                    bp::std_in<bp::null, (bp::std_out & bp::std_err)> log, EndWithParent{});
    lock.unlock();
    while (child.running()) {
        if (progress.cancelled() || std::chrono::steady_clock::now() > deadline) {
#ifdef __linux__
            // Boost's own terminate() does not wait for the child, which would leave a zombie.
            ::kill(child.id(), SIGKILL);
            child.wait();
#else
            child.terminate();
#endif
            return progress.cancelled()
                       ? interrupted()
                       : unfinished(Text::tr("The simulation did not finish within its time limit."));
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    if (progress.cancelled()) {
        return interrupted();
    }
    if (const std::string complaint = first_complaint(log); !complaint.empty()) {
        return unfinished({Text::tr("ngspice gave up: {0}"), {complaint}});
    }
    if (child.native_exit_code() != 0) {
        return unfinished({Text::tr("ngspice was aborted, with status {0}."), {count(child.exit_code())}});
    }
    std::ifstream raw((folder / "stack.raw").string(), std::ios::binary);
    return Recording::read(raw);
}

} // namespace

bool ngspice_available() {
    return !find_program().empty();
}

Result<Recording> run_ngspice(const std::string& netlist, Syntax syntax, Time stop,
                              std::chrono::steady_clock::time_point deadline, const Progress& progress) {
    const fs::path program = find_program();
    if (program.empty()) {
        return unfinished(Text::tr("ngspice was not found. Install it (on Debian: apt install ngspice), or set "
                                   "STACKBALANCE_NGSPICE to its path."));
    }
    try {
        const ScratchFolder folder;
        auto recording = run_in(folder.path(), program, netlist, syntax, deadline, progress);
        if (recording && recording->time().back() < stop.value() * (1.0 - 1e-6)) {
            return unfinished(
                {Text::tr("ngspice stopped at {0} of {1}."), {recording->time().back() * second, stop}});
        }
        return recording;
    } catch (const std::runtime_error& error) {
        return unfinished({Text::tr("ngspice could not be run: {0}"), {std::string(error.what())}});
    }
}

} // namespace sb::spice
