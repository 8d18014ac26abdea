#include "tests/ui/window_fixture.hpp"

#include <QDate>
#include <QDir>
#include <QRegularExpression>

namespace sb::testing {
namespace {

class SchematicExport : public InFolder {
protected:
    [[nodiscard]] Outcome exported(const QString& example, const QString& name,
                                   const QStringList& more = {}) const {
        return cli(QStringList{"schematic", example_path(example), "-o", path(name)} + more);
    }
    [[nodiscard]] QStringList files() const { return QDir(path("")).entryList(QDir::Files | QDir::Hidden); }
};

TEST_F(SchematicExport, APdfHasAnOverviewAndAPageForEachCellWithATitleBlock) {
    ASSERT_EQ(exported("rcd-2400v", "a.pdf", {"--set", "author=A. Volta", "--set", "revision=C7"}).status, 0);
    const QStringList pages = pdf_text(path("a.pdf")).split('\f', Qt::SkipEmptyParts);
    ASSERT_EQ(pages.size(), 5);
    EXPECT_THAT(pages[0], ::testing::AllOf(Says("Stack overview"), Says("Cell 4"), Says("chopper")));
    const QByteArray date = QDate::currentDate().toString(Qt::ISODate).toUtf8();
    for (int i = 0; i < 5; ++i) {
        const std::string number = "Sheet " + std::to_string(i + 1) + " of 5";
        EXPECT_THAT(pages[i],
                    ::testing::AllOf(Says("A. Volta"), Says("C7"), Says(date.constData()), Says(number.c_str())));
        EXPECT_EQ(pages[i].contains(QString("Rgg%1").arg(i)), i > 0);
    }
    EXPECT_EQ(run_program("pdfinfo", {"-l", "5", path("a.pdf")}).out.count(QRegularExpression(R"(\(A[34]\))")), 5);
}

TEST_F(SchematicExport, AnSvgIsOneFileWithEachDrawingOnce) {
    ASSERT_EQ(exported("rcd-2400v", "a.svg").status, 0);
    EXPECT_EQ(files(), QStringList{"a.svg"});
    EXPECT_THAT(content_of(path("a.svg")), ::testing::AllOf(Says(">Sheet 2 of 2<"), Says("fitted 4 times")));
}

TEST_F(SchematicExport, EqualCellsShareAKicadFileAndKeepTheirReferences) {
    ASSERT_LE(exported("gate-core-2400v", "a.kicad_sch").status, 1);
    EXPECT_THAT(files(), ::testing::UnorderedElementsAre("a.kicad_sch", "a-cell-1.kicad_sch", "a-cell.kicad_sch",
                                                         "a-cell-4.kicad_sch"));
    const QString root = content_of(path("a.kicad_sch"));
    EXPECT_EQ(root.count(R"("Sheet file" "a-cell.kicad_sch")"), 2);
    for (const char* instance : {R"((reference "S2") (unit 1))", R"((reference "S3") (unit 1))",
                                 R"((reference "T2") (unit 1))", R"((reference "T2") (unit 2))"}) {
        EXPECT_EQ(root.count(instance), 1) << instance;
    }
}

TEST_F(SchematicExport, ASubSheetReplacesOnlyAnEarlierExport) {
    for (const QString& other :
         {content_of(example_path("rcd-2400v")), QString("(kicad_sch (version 20211123))")}) {
        put("a.kicad_sch", "old");
        put("a-cell.kicad_sch", other);
        const Outcome outcome = exported("rcd-2400v", "a.kicad_sch");
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, Says("a-cell.kicad_sch"));
        EXPECT_EQ(content_of(path("a.kicad_sch")), "old");
        EXPECT_EQ(content_of(path("a-cell.kicad_sch")), other);
    }
    EXPECT_EQ(exported("rcd-2400v", "b.kicad_sch").status, 0);
    EXPECT_EQ(exported("rcd-2400v", "b.kicad_sch").status, 0);
}

/// A limit on the size of files acts as a full disk does.
TEST_F(SchematicExport, IfOneKicadFileFailsNoneIsReplaced) {
    ASSERT_LE(exported("gate-core-2400v", "a.kicad_sch").status, 1);
    const QStringList names = files();
    qint64 largest = 0;
    for (const QString& name : names) {
        largest = std::max(largest, QFileInfo(path(name)).size());
        put(name, "\"StackBalance\"");
    }
    EXPECT_EQ(run_program("prlimit", {"--fsize=" + QString::number(largest - 1), STACKBALANCE_CLI, "schematic",
                                      example_path("gate-core-2400v"), "-o", path("a.kicad_sch")})
                  .status,
              3);
    EXPECT_EQ(files(), names);
    for (const QString& name : names) {
        EXPECT_EQ(content_of(path(name)), "\"StackBalance\"") << name.toStdString();
    }
}

TEST_F(SchematicExport, TheReportHasTheDescriptionOfABomItemOnOneLine) {
    ASSERT_EQ(cli({"report", example_path("rcd-2400v"), "--no-simulate", "--set", "yield.samples=100", "-o",
                   path("a.pdf")})
                  .status,
              0);
    const QString text = run_program("pdftotext", {"-layout", path("a.pdf"), "-"}).out;
    EXPECT_TRUE(text.contains(QRegularExpression(
        R"(Description +Pulse film capacitor \(polypropylene\).*\n+ *Required +\d.* V;.*\n+ *Rated +\d)")));
}

} // namespace
} // namespace sb::testing
