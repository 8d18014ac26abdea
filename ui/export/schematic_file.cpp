#include "ui/export/schematic_file.hpp"

#include "ui/export/output_file.hpp"
#include "ui/schematic/board_labels.hpp"
#include "ui/schematic/kicad.hpp"
#include "ui/schematic/sheet_painting.hpp"
#include "ui/text/wording.hpp"

#include <QDir>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <numeric>
#include <span>

namespace sb::ui {
namespace {

/// The user did not name this file, so it is replaced only if an export made it. KiCad keeps our title block.
Result<void> may_write_sub_sheet(const QString& path) {
    return may_write(path).and_then([&]() -> Result<void> {
        QFile old(path);
        if (!QFileInfo::exists(path) || (QFileInfo(path).isFile() && old.open(QIODevice::ReadOnly) &&
                                         (old.size() == 0 || old.read(1 << 16).contains("\"StackBalance")))) {
            return {};
        }
        return bad_input(std::vector<Problem>{
            {Text::tr("A sub-sheet of the schematic would replace this file, which StackBalance did not write. "
                      "Choose another name."),
             "", 0, path.toStdString()}});
    });
}

/// Each file is written while those before it are pending, so none is replaced until all are on the disk.
Result<void> write_together(std::span<const KicadFile> files) {
    if (files.empty()) {
        return {};
    }
    return write_file(files.front().name, [&](QIODevice& file) -> Result<void> {
        file.write(files.front().content);
        // `write_file` reports a write that failed.
        return file.waitForBytesWritten(-1) ? write_together(files.subspan(1)) : Result<void>{};
    });
}

Result<void> write_kicad(const Evaluation& evaluation, const Board& board, const QString& path) {
    const QFileInfo root(path);
    std::vector<KicadFile> files = kicad_schematic(evaluation, board, root.completeBaseName());
    files.front().name = path;
    for (KicadFile& file : std::span(files).subspan(1)) {
        file.name = root.dir().filePath(file.name);
        if (Result<void> allowed = may_write_sub_sheet(file.name); !allowed) {
            return allowed;
        }
    }
    return write_together(files);
}

void write_sheets_as_pdf(QIODevice& file, const Evaluation& evaluation, const Board& board) {
    std::vector<std::size_t> pages(board.sheets.size());
    std::iota(pages.begin(), pages.end(), 0U);
    QPdfWriter document(&file);
    document.setResolution(sheet_dots_per_inch);
    document.setTitle(without_controls(board_title(evaluation)));
    document.setCreator("StackBalance " STACKBALANCE_VERSION);
    QPainter painter;
    for (const std::size_t page : pages) {
        const bool a4 = board.sheets[page].format.name == a4_sheet.name;
        document.setPageLayout({QPageSize(a4 ? QPageSize::A4 : QPageSize::A3), QPageLayout::Landscape, {}});
        if (page == 0 ? painter.begin(&document) : document.newPage()) {
            paint_sheet(painter, evaluation, board, pages, page);
        }
    }
}

/// SVG has no pages, so the sheets are tiled, two to a row.
void write_sheets_as_svg(QIODevice& file, const Evaluation& evaluation, const Board& board) {
    std::vector<std::size_t> pages;
    std::vector<QPointF> corners;
    QRectF whole;
    QRectF last;
    for (std::size_t i = 0; i < board.sheets.size(); ++i) {
        if (board.sheets[i].original == i) {
            last = {pages.size() % 2 == 1 ? last.topRight() : whole.bottomLeft(),
                    sheet_size(board.sheets[i].format)};
            whole |= last;
            pages.push_back(i);
            corners.push_back(last.topLeft());
        }
    }
    QSvgGenerator picture;
    picture.setOutputDevice(&file);
    picture.setResolution(sheet_dots_per_inch);
    picture.setSize(whole.size().toSize());
    picture.setViewBox(whole);
    QPainter painter(&picture);
    painter.fillRect(whole, Qt::white);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        painter.setTransform(QTransform::fromTranslate(corners[page].x(), corners[page].y()));
        paint_sheet(painter, evaluation, board, pages, page);
    }
}

} // namespace

Result<void> write_schematic(const Evaluation& evaluation, const Board& board, const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending == "kicad_sch") {
        return write_kicad(evaluation, board, path);
    }
    if (ending != "svg" && ending != "pdf") {
        return bad_input(Text::tr("The name of a schematic must end in .kicad_sch, .svg or .pdf."),
                         path.toStdString());
    }
    return write_file(path, [&](QIODevice& file) -> Result<void> {
        (ending == "svg" ? write_sheets_as_svg : write_sheets_as_pdf)(file, evaluation, board);
        return {};
    });
}

} // namespace sb::ui
