#include "core/files/spice_model.hpp"
#include "core/files/text_file.hpp"
#include "core/units/strings.hpp"
#include "tests/support/designs.hpp"

#include <gmock/gmock.h>

namespace sb::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

/// The body starts in line 2.
std::string device_with(const std::string& body, const std::string& pins = "c g e") {
    return ".subckt dev " + pins + "\n" + body + "\n.ends\n";
}

SpiceModel model_from(const std::string& text, std::string_view subcircuit = "") {
    const auto model = parse_spice_model(text, subcircuit);
    if (!model) {
        throw std::runtime_error(text + worded(model.error()));
    }
    return *model;
}

std::string model_complaint(const std::string& text, std::string_view subcircuit = "") {
    const auto model = parse_spice_model(text, subcircuit);
    return model ? "accepted" : worded(model.error());
}

auto refused_in_line(int line, const std::string& cause) {
    return AllOf(StartsWith(std::to_string(line) + ": device.spice_model: "), HasSubstr(cause));
}

/// Each step has the number of the one before for `<` and its own for `>`.
std::string chain_of(int steps, const std::string& step) {
    std::string text;
    for (int i = 1; i <= steps; ++i) {
        text += replaced(replaced(step, "<", std::to_string(i - 1)), ">", std::to_string(i)) + "\n";
    }
    return text;
}

TEST(SpiceModel, KeepsWhatTheDeviceNeedsUnderNewNames) {
    const SpiceModel model = model_from("A title\n"
                                        ".PARAM Area=2 Cj = {Area*1n}, Unused=3\n"
                                        ".FUNC Soft(Area) {tanh(Area)}\n"
                                        ".MODEL Fast D (IS=1n,CJO={Cj})\n"
                                        ".MODEL Slow D\n"
                                        ".SUBCKT Cell 1 2\n"
                                        "B1 1 2 I = Area*Soft(V(1, Area))\n"
                                        ".ENDS\n"
                                        ".SUBCKT Part 1 2 3\n"
                                        "X1 1 3 Cell\n"
                                        "D1 3 1 Fast 2\n"
                                        "M1 1 2 3 3 N L=1u\n"
                                        ".MODEL N NMOS LEVEL=3\n"
                                        ".ENDS Part\n");
    EXPECT_EQ(model.lines, ".param maker_1_area={2}\n"
                           ".func maker_1_soft(area) {tanh(area)}\n"
                           ".subckt maker_1_cell 1 2\n"
                           "b1 1 2 i={maker_1_area*maker_1_soft(v(1,area))}\n"
                           ".ends\n"
                           ".param maker_1_cj={maker_1_area*1n}\n"
                           ".model maker_1_fast d (is=1n cjo={maker_1_cj})\n"
                           ".subckt maker_1_part 1 2 3\n"
                           ".model maker_1_n nmos (level=3)\n"
                           "x1 1 3 maker_1_cell\n"
                           "d1 3 1 maker_1_fast 2\n"
                           "m1 1 2 3 3 maker_1_n l=1u\n"
                           ".ends\n"
                           ".subckt maker c g e\n"
                           "xdevice c g e maker_1_part\n"
                           ".ends\n");
    EXPECT_FALSE(model.pspice);
}

TEST(SpiceModel, ReadsTheSameHoweverItIsLaidOut) {
    const SpiceModel plain = model_from(device_with("c1 c e 1u"));
    for (const char* body : {"C1\tC  E 1U\r", "c1 c\n* between\n\n  + e\n+1u", "c1 c e 1µ", "c1 (c,e) 1u",
                             "c1 c e ; note\n+ 1u $ note", "c1\u00A0c e 1u // note"}) {
        EXPECT_EQ(model_from(device_with(body)).lines, plain.lines) << body;
    }
}

TEST(SpiceModel, RewritesEachKindOfElement) {
    const std::string shared = ".model e npn\n.model g nmos\n.model hot res(tc1=1m)\n.param r0=5\n";
    for (const auto& [given, written] : std::vector<std::pair<std::string, std::string>>{
             {"q1 c g e e off", "q1 c g e maker_1_e off"},
             {"q1 c g e 0 e", "q1 c g e 0 maker_1_e"},
             {"m1 c g e g g", "m1 c g e g maker_1_g"},
             {"r1 c e hot 2", "r1 c e maker_1_hot 2"},
             {"r1 r0 $N_0001 r0", "r1 r0 n__0001 {maker_1_r0}"},
             {"e1 c e POLY(2) (r0,0) (in+,in-) 0 1e-3 .5", "e1 c e poly(2) r0 0 in+ in- 0 1e-3 .5"},
             {"g1 c e VALUE {{r0}*v(g)}", "g1 c e value={(maker_1_r0)*v(g)}"},
             {"b1 c e i=ARCTAN(v(g))", "b1 c e i={atan(v(g))}"},
             {"g1 c e TABLE {v(g)} = (0,0) (1,2)", "g1 c e table {v(g)} = (0,0) (1,2)"},
             {"b1 c e v=v(g)>=1 ? 2 : 0 tc1=0", "b1 c e v={v(g)>=1 ? 2 : 0} tc1=0"}}) {
        EXPECT_THAT(model_from(shared + device_with(given)).lines, HasSubstr("\n" + written + "\n"));
    }
}

TEST(SpiceModel, PrefersTheInnermostDefinition) {
    const std::string text =
        ".param k=1\n.model d1 d(n=1)\n.subckt outer 1 2\nd1 1 2 d1\nr1 1 2 {k+given}\n.ends\n" +
        device_with(".param k=2 given=3\n.model d1 d(n=2)\nd1 c e d1\nr1 c e {k}\n"
                    ".subckt inner 1 2\nx1 1 2 outer\n.ends\nx1 c e inner");
    EXPECT_THAT(model_from(text).lines,
                AllOf(HasSubstr(".model maker_1_d1 d (n=2)\n"), HasSubstr("d1 c e maker_1_d1\nr1 c e {k}\n"),
                      HasSubstr(".model maker_2_d1 d (n=1)\n"),
                      HasSubstr("d1 1 2 maker_2_d1\nr1 1 2 {maker_1_k+given}\n")));
}

TEST(SpiceModel, AsksForPSpiceModeOnlyWhereItIsNeeded) {
    for (const char* body : {"e1 c e value={v(g)}", "r1 c e {1+temp}", "b1 c e i=limit(v(g),0,1)",
                             "r1 c e 1 tc=1,2", "s1 c e g e sw\n.model sw vswitch(ron=1)"}) {
        EXPECT_TRUE(model_from(device_with(body)).pspice) << body;
    }
    EXPECT_FALSE(model_from(".func f(x) {limit(x,0,temp)}\n" + device_with("b1 c e i=uramp(v(g))")).pspice);
}

TEST(SpiceModel, AssignsPinsByNameOrElseByOrder) {
    for (const auto& [pins, nodes] :
         std::vector<std::pair<std::string, std::string>>{{"10 20 30", "c g e"},
                                                          {"Gate Source Drain", "g e c"},
                                                          {"ano gate kat PARAMS: tj=27", "c g e"},
                                                          {"1 G 3", "c g e"},
                                                          {"s1 d1 KS g1", "e c e g"},
                                                          {"1 2 3 Tj Tcase", "c g e t t"}}) {
        const std::string lines = model_from(device_with("r1 1 0 1", pins)).lines;
        EXPECT_THAT(lines, HasSubstr("\nxdevice " + nodes + " maker_1_dev\n")) << pins;
        EXPECT_EQ(lines.find("\nvtemperature t 0 27\n") != std::string::npos, nodes.ends_with('t')) << pins;
    }
    for (const char* pins : {"1 2 3 4", "g 2 3", "d g s1 s2", "c g tj", "b c e", "c e", "1 2 3 4 5 6"}) {
        EXPECT_THAT(model_complaint(device_with("r1 1 0 1", pins), "dev"),
                    StartsWith("1: device.spice_subcircuit: The pins of “dev” cannot be assigned: " +
                               std::string(pins) + "."));
    }
}

TEST(SpiceModel, ChoosesTheSubcircuitOrListsTheCandidates) {
    const std::string two = ".subckt One 1 2 3\nx1 1 2 3 helper\n.ends\n.subckt Two 1 2 3\nr2 1 3 2\n.ends\n"
                            ".subckt helper 1 2 3\nr1 1 3 1\n.ends\n.subckt diode 1 2\nr3 1 2 3\n.ends\n";
    EXPECT_THAT(model_from(two, " TWO ").lines, AllOf(HasSubstr("r2 1 3 2"), Not(HasSubstr("helper"))));
    EXPECT_THAT(model_from(two, "helper").lines, HasSubstr("xdevice c g e maker_1_helper"));
    EXPECT_EQ(model_complaint(two),
              "0: device.spice_subcircuit: The file holds several subcircuits. Name one of them: one, two\n");
    EXPECT_EQ(model_complaint(two, "Tw0"),
              "0: device.spice_subcircuit: The file has no subcircuit “Tw0”. It holds: two, one\n");
    EXPECT_THAT(model_complaint(chain_of(500, ".subckt igbt>_lt 1 2 3\n.ends"), "igbt377"),
                AllOf(HasSubstr("It holds: igbt377_lt, "), HasSubstr(", …")));
    EXPECT_THAT(model_complaint(".model q nigbt\n"), refused_in_line(0, "no subcircuit"));
    EXPECT_THAT(model_complaint(""), refused_in_line(0, "no subcircuit"));
}

TEST(SpiceModel, RecognisesEncryption) {
    EXPECT_THAT(model_complaint("* LTspice Encrypted File\n* Begin:\n 4E DA 2B\n"),
                refused_in_line(1, "encrypted"));
    EXPECT_THAT(model_complaint(device_with("$CDNENCSTART\neee8c5c7\n$CDNENCFINISH")),
                refused_in_line(2, "encrypted"));
    EXPECT_THAT(model_complaint(device_with("x1 c g e core") + "$CDNENCSTART\neee8c5c7\n"),
                AllOf(refused_in_line(2, "“core”"), HasSubstr("encrypted")));
}

TEST(SpiceModel, NamesWhatIsMissingAndTheIncludeThatMayHoldIt) {
    for (const char* body : {"x1 c e gone", "d1 e c gone 2", "q1 c g e gone off", "m1 c g e e gone l=1u",
                             "r1 c e {gone}", "r1 c e gone", "b1 c e i=gone(1)"}) {
        EXPECT_THAT(model_complaint(device_with(body)),
                    AllOf(refused_in_line(2, "needs “gone”"), Not(HasSubstr("another file"))));
        EXPECT_THAT(model_complaint(".LIB parts.lib\n" + device_with(body)),
                    AllOf(refused_in_line(3, "needs “gone”"), HasSubstr("Line 1 refers to another file")));
    }
}

TEST(SpiceModel, DropsAllThatLiesOutsideTheDevice) {
    const std::string device = device_with("r1 c e 1");
    for (const char* outside :
         {".control\necho MARK\n.subckt MARK 1 2 3\n.ends\n.endc", "*# echo MARK", "*ng_script MARK",
          ".include MARK", ".lib MARK typical", ".options MARK", ".title MARK", ".global MARK", ".end\nvMARK 1 0 1",
          ".osdi MARK", ".model MARK filesource(file=\"MARK\")", ".param MARK=`MARK`",
          ".subckt other 1 2\na1 1 2 MARK\n.ends"}) {
        EXPECT_EQ(model_from(outside + ("\n" + device)), model_from(device)) << outside;
        EXPECT_EQ(model_from(device + outside), model_from(device)) << outside;
    }
}

TEST(SpiceModel, DropsEveryKindOfCommentWithinIt) {
    for (const char* body : {"r1 c e 1\n*# echo MARK", "  *#echo MARK\nr1 c e 1", "r1 c e 1 ; MARK",
                             "r1 c e 1 $MARK", "r1 c e 1//MARK", "* note\r.include MARK\nr1 c e 1",
                             "$ MARK \\\\\nr1 c e 1", "r1 c e 1\n.model MARK d_process(process_file=\"MARK\")"}) {
        EXPECT_EQ(model_from(device_with(body)), model_from(device_with("r1 c e 1"))) << body;
    }
}

TEST(SpiceModel, RefusesAllButCircuitLinesWithinIt) {
    for (const auto& [body, cause] : std::vector<std::pair<std::string, std::string>>{
             {".control\necho MARK\n.endc", "“.control” is not accepted"},
             {".INCLUDE MARK", "“.include” is not accepted"},
             {".lib MARK", "“.lib”"},
             {".options reltol=1", "“.options”"},
             {".end", "“.end”"},
             {".ic v(c)=1", "“.ic”"},
             {".parameter a=1", "“.parameter”"},
             {".models a d", "“.models”"},
             {".endsx", "“.endsx”"},
             {"r1 c e 1\n+ .include MARK", "“.include”"},
             {"a1 c e MARK", "element “a1”"},
             {"n1 c g e MARK", "element “n1”"},
             {"u1 c g e MARK", "element “u1”"},
             {"@MARK", "“@”"},
             {"v1 c e pwl file=MARK", "“file”"},
             {"v1 c e pwl(file MARK)", "“file”"},
             {"v1 c e wavefile=MARK", "“wavefile”"},
             {"d1 c e m ic.file=MARK\n.model m d", "“ic.file”"},
             {".model m d(file=MARK)\nd1 c e m", "“file”"},
             {".model m filesource\nd1 c e m", "type “filesource”"},
             {".model m numd\nd1 c e m", "type “numd”"},
             {".model m nmos level=54\nm1 c g e e m", "level 1, 2 or 3"},
             {".model m nmos xlevel54 level=1\nm1 c g e e m", "level 1, 2 or 3"},
             {"r1 c e `MARK`", "“`”"},
             {"r1 c e \"MARK\"", "“\"”"},
             {"r1 c e 'MARK'", "“'”"},
             {"r1 c e {$MARK}", "“$”"},
             {"r1 c e 1 \\\\", "“\\”"},
             {"b1 c e v=@r1[i]", "“@”"},
             {"r1 c é 1", "“é”"},
             {"r1 c e 1\r*# echo MARK", "control character"},
             {"r1 c e 1\f", "control character"},
             {std::string("r1 c e 1\0", 9), "control character"},
             {"l1 c e 1n Rser=1", "Only LTspice"},
             {"e1 c e laplace {v(g)}={1/s}", "“laplace”"},
             {"r1 c e {(1}", "brackets"},
             {"r1 c", "cannot be read: r1 c"},
             {".param a", "cannot be read"}}) {
        EXPECT_THAT(model_complaint(device_with(body)), refused_in_line(2, cause)) << body;
    }
}

TEST(SpiceModel, KeepsALevelOutOfAModelsName) {
    EXPECT_THAT(model_from(device_with("m1 c g e e level54\n.model level54 nmos")).lines,
                HasSubstr(".model maker_1_lvl54 nmos ()\n"));
}

TEST(SpiceModel, RefusesABrokenStructure) {
    const std::string diode = ".model m d(n=1)\n" + device_with("d1 c e m");
    EXPECT_EQ(model_from(diode + diode), model_from(diode));
    EXPECT_THAT(model_complaint(diode + ".model m d(n=2)"), refused_in_line(1, "again, differently, in line 5"));
    EXPECT_THAT(model_complaint(diode + device_with("r1 c e 1")),
                refused_in_line(2, "again, differently, in line 5"));
    EXPECT_THAT(model_complaint(".subckt dev c g e\nr1 c e 1\n"), refused_in_line(1, "never closed"));
    EXPECT_THAT(model_complaint(".subckt a 1 2\n" + diode, "dev"), refused_in_line(1, "“a” is never closed"));
    EXPECT_THAT(model_complaint(device_with("")), refused_in_line(1, "is empty"));
    EXPECT_THAT(model_complaint(device_with("x1 c g e a") + ".subckt a 1 2\nr1 1 2 1\n.ends"),
                refused_in_line(2, "number of pins"));
    EXPECT_THAT(model_complaint(device_with("r1 c e {f(1,2)}\n.func f(x) {x}")), refused_in_line(2, "arguments"));
}

TEST(SpiceModel, LimitsRecursionAndSize) {
    EXPECT_THAT(model_complaint(device_with("x1 c g e dev")), refused_in_line(2, "in terms of itself"));
    EXPECT_THAT(model_complaint(".param a={b} b={a}\n" + device_with("r1 c e {a}")), refused_in_line(1, "itself"));
    EXPECT_THAT(model_complaint(device_with(".func f(x) {f(x)}\nr1 c e {f(1)}")), refused_in_line(2, "itself"));

    const std::string doubling =
        ".subckt s0 1 2\nr1 1 2 1\n.ends\n" + chain_of(40, ".subckt s> 1 2\nx1 1 2 s<\nx2 1 2 s<\n.ends");
    EXPECT_EQ(model_complaint(doubling + device_with("x1 c e s8")), "accepted");
    EXPECT_THAT(model_complaint(doubling + device_with("x1 c e s40")), HasSubstr("too large once"));
    const std::string squaring = ".func f0(x) {x*x}\n" + chain_of(9, ".func f>(x) {f<(f<(x))}");
    EXPECT_EQ(model_complaint(squaring + device_with("r1 c e {f2(1)}")), "accepted");
    EXPECT_THAT(model_complaint(squaring + device_with("r1 c e {f9(1)}")), HasSubstr("too large once"));

    EXPECT_THAT(model_complaint(chain_of(5000, ".param p>={p<}") + device_with("r1 c e {p5000}")),
                HasSubstr("nested too deeply"));
    EXPECT_THAT(model_complaint(chain_of(5000, ".subckt s> 1 2 3")), HasSubstr("nested too deeply"));
    EXPECT_THAT(model_complaint(device_with("r1 c e " + std::string(5000, '{') + "1" + std::string(5000, '}'))),
                refused_in_line(2, "nested too deeply"));
    EXPECT_THAT(model_complaint(device_with("v1 c e pwl\n" + chain_of(10000, "+ > 1"))),
                refused_in_line(2, "too long"));
    EXPECT_THAT(model_complaint(std::string(9 * mebibyte, '*')), refused_in_line(0, "larger than the limit"));
}

TEST(SpiceModel, ProblemsOfAFileNameIt) {
    const auto path = source_path("tests/data/fuzz/model/nested-with-commands");
    EXPECT_THAT(read_spice_model(path, "").value().lines, HasSubstr("xdevice c g e e t maker_1_device\n"));
    const auto absent = read_spice_model(path.parent_path() / "absent.lib", "");
    ASSERT_FALSE(absent);
    EXPECT_EQ(worded(absent.error()), "0: device.spice_model: There is no such file.\n");
    EXPECT_THAT(absent.error().problems.at(0).file, HasSubstr("absent.lib"));
}

} // namespace
} // namespace sb::testing
