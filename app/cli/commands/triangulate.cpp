#include "commands.h"
#include "input.h"

#include <grasp/numbers/decimal.h>
#include <grasp/polygon/catalogue.h>
#include <grasp/polygon/counting.h>
#include <grasp/polygon/geometry.h>
#include <grasp/polygon/outline_file.h>

#include <chrono>
#include <random>
#include <variant>

namespace grasp::cli {
namespace {

Integer indexFrom(const std::string& name, const std::string& text)
{
    const auto index = Integer::parse(text);
    if (!index) {
        Command::refuseValue(name, text, "a whole number");
    }
    return *index;
}

Json histogramAsJson(const std::map<int, std::uint64_t>& histogram)
{
    Json object = Json::object();
    for (const auto& [value, count] : histogram) {
        object[std::to_string(value)] = count;
    }
    return object;
}

/// Times a short trial, and says so before a run of more than an hour.
void warnIfLong(const IndexRange& range, const std::function<void(const IndexRange&)>& trial, std::int64_t trialSize)
{
    if (range.size() < 100 * trialSize) {
        return;
    }
    const auto start = std::chrono::steady_clock::now();
    trial({range.first, range.first + (trialSize - 1)});
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    const double hours = taken.count() / 3600 * Rational(range.size(), trialSize).toDouble();
    const auto inUnits = [](double count, const char* unit) {
        return toDecimal(Rational::fromDouble(std::min(count, 1e300)), 2).toString() + unit;
    };
    if (hours > 1) {
        const std::string longer = hours < 2 * 8766 ? inUnits(hours / 24, " days") : inUnits(hours / 8766, " years");
        say("note: " + range.size().toString() + " triangulations will take about " +
            (hours < 48 ? inUnits(hours, " hours") : longer) + " here; --range shares a run among machines");
    }
}

enum class Picture : std::uint8_t { Tikz, Svg };

std::vector<std::string> stepsOf(const EarClipping& clipping)
{
    std::vector<std::string> lines;
    lines.reserve(clipping.ears.size());
    for (const auto [before, tip, after] : clipping.ears) {
        lines.push_back("clip the ear at " + std::to_string(tip) + ", between " + std::to_string(before) + " and " +
                        std::to_string(after));
    }
    return lines;
}

std::vector<std::string> stepsOf(const DelaunayFlips& flips)
{
    std::vector<std::string> lines;
    for (const auto& [diagonal, apex, opposite, flipped] : flips.tests) {
        const std::string other = toString(Diagonal{std::min(apex, opposite), std::max(apex, opposite)});
        lines.push_back((flipped ? "flip " + toString(diagonal) + " to " + other : "keep " + toString(diagonal)) +
                        ": the circle through its ends and " + std::to_string(apex) +
                        (flipped ? " holds " : " does not hold ") + std::to_string(opposite));
    }
    return lines;
}

class Triangulate {
public:
    void declare(Command& command)
    {
        using enum TriangulationForm;
        command
            .option("[N]", "", "The number of vertices of a convex polygon",
                    [this](const std::string& text) {
                        vertices_ =
                            static_cast<int>(std::min<std::size_t>(Command::wholeNumber("N", text, 3), INT32_MAX));
                    })
            .text("--polygon", "FILE",
                  "Any simple polygon instead: a table, pairs, GeoJSON, WKT, SVG, KML, TikZ, OFF or .poly",
                  polygonPath_)
            .option("--ring", "K", "The K-th ring of that file, and not the largest",
                    [this](const std::string& text) { ring_ = Command::wholeNumber("--ring", text, 1); })
            .flag("--count", "Count the triangulations; this is the default", count_)
            .choice<Symmetry>("--up-to", "Count classes; reflection includes rotation", upTo_,
                              {{"rotation", Symmetry::Rotation}, {"reflection", Symmetry::Reflection}})
            .flag("--list", "List them, one a line", list_)
            .flag("--stats", "Visit each, and tally ears and largest degrees", stats_)
            .text("--range", "FIRST:LAST", "Only these indices, counted from 1; either end may be left out", range_)
            .choice<EnumerationMethod>(
                "--method", "The enumeration for --list; each has its own order", method_,
                {{"words", EnumerationMethod::Words}, {"decomposition", EnumerationMethod::Decomposition}})
            .text("--index", "K", "The K-th triangulation", index_)
            .flag("--random", "One chosen uniformly", random_)
            .number("--seed", "Makes --random repeatable", seed_, 0)
            .flag("--shortest", "The one whose diagonals are shortest in total", shortest_)
            .flag("--ear-clipping", "The one that clipping ears gives", earClipping_)
            .flag("--delaunay", "The constrained Delaunay triangulation, by flips from that one", delaunay_)
            .flag("--steps", "With those two, show each ear or each test of a circle", steps_)
            .text("--with", "1-3,4-6", "Only the triangulations that have these diagonals", with_)
            .text("--rank", "WORD", "The index of a triangulation, given as a word, a list, brackets or a path", rank_)
            .choice<Form>("--to", "How to write a triangulation", form_,
                          {{"word", Word},
                           {"triangles", Triangles},
                           {"diagonals", Diagonals},
                           {"decomposition", Decomposition},
                           {"brackets", Brackets},
                           {"tikz", Picture::Tikz},
                           {"svg", Picture::Svg},
                           {"dyck", Dyck},
                           {"colours", Colours},
                           {"frieze", Frieze}});
        declareTableOptions(command, table_);
        common_.declare(command, true);
    }

    Status run()
    {
        checkUsage();
        readPolygon();
        if (earClipping_ || delaunay_) {
            printConstruction();
            return Status::Done;
        }
        if (with_ && actions() == 0) {
            printNumber("count", completionsOf(kept_, outline_ ? &*outline_ : nullptr, common_.control()));
            return Status::Done;
        }
        catalogue_ = isPlain() ? Catalogue(vertices_) : Catalogue(outline(), kept_, common_.control());
        if (list_) {
            printList();
        } else if (stats_) {
            printStatistics();
        } else if (index_ || random_ || shortest_) {
            const Triangulation chosen = choose();
            printLine(common_.json ? toText({{"result", written(chosen)}}) : written(chosen));
        } else if (rank_) {
            printNumber("index", catalogue_.indexOf(Source{*rank_}.read([&] { return readTriangulation(*rank_); })));
        } else {
            printNumber("count", count());
        }
        return Status::Done;
    }

private:
    using Form = std::variant<TriangulationForm, Picture>;

    /// Whether all triangulations of a convex polygon are meant.
    [[nodiscard]] bool isPlain() const { return !polygonPath_ && !with_; }
    [[nodiscard]] Outline outline() const { return outline_ ? *outline_ : Outline::regular(vertices_); }

    [[nodiscard]] std::ptrdiff_t actions() const
    {
        return std::ranges::count(std::array{list_, stats_, index_.has_value(), random_, shortest_, rank_.has_value(),
                                             earClipping_, delaunay_},
                                  true);
    }

    void readPolygon()
    {
        if (polygonPath_) {
            outline_ = outlineIn(*polygonPath_);
        }
        corners_ = outline_ ? outline_->approximateCorners() : regularPolygon(vertices_);
        const std::string diagonals = with_.value_or("");
        kept_ = Dissection(static_cast<int>(corners_.size()),
                           Source{diagonals, "--with"}.read([&] { return readDiagonals(diagonals); }));
        if (outline_) {
            requireInside(*outline_, kept_);
        }
    }

    void printNumber(const std::string& name, const Integer& number) const
    {
        printLine(common_.json ? "{\"" + name + "\":" + number.toString() + "}" : number.toString());
    }

    void printConstruction() const
    {
        const EarClipping clipping = clipEars(outline(), kept_, common_.control());
        Triangulation result = clipping.triangulation;
        std::vector<std::string> steps = steps_ && earClipping_ ? stepsOf(clipping) : std::vector<std::string>();
        if (delaunay_ && outline_) {
            const DelaunayFlips flips =
                flipToDelaunay(*outline_, result, kept_, steps_ ? SIZE_MAX : 0, common_.control());
            result = flips.triangulation;
            steps = stepsOf(flips);
        } else if (delaunay_) {
            say("note: the corners of a regular polygon lie on one circle, so every triangulation is Delaunay’s");
        }
        if (common_.json) {
            printLine(toText(steps_ ? Json{{"result", written(result)}, {"steps", steps}}
                                    : Json{{"result", written(result)}}));
            return;
        }
        std::ranges::for_each(steps, printLine);
        printLine(written(result));
    }

    /// The notes come first, since they may explain why the corners form no polygon.
    [[nodiscard]] Outline outlineIn(const std::string& path) const
    {
        const std::string bytes = readBytes(path);
        const Source source{{}, path};
        CornerReading reading = source.read([&] { return readCorners(bytes, ring_, table_); });
        if (reading.rings > 1 && !ring_) {
            reading.notes.emplace_back("--ring picks another, from 1 to " + std::to_string(reading.rings));
        }
        sayNotes(path, reading.notes);
        return source.read([&] { return Outline(std::move(reading.corners)); });
    }

    void checkUsage() const
    {
        const auto require = [](bool condition, const char* sentence) {
            if (!condition) {
                throw Error(ErrorKind::Syntax, sentence);
            }
        };
        require((vertices_ > 0) != polygonPath_.has_value(), "give either N or --polygon FILE");
        require(actions() + (count_ ? 1 : 0) <= 1, "give only one of --count, --list, --stats, --index, --random, "
                                                   "--shortest, --ear-clipping, --delaunay and --rank");
        require(upTo_ == Symmetry::None || (actions() == 0 && isPlain()), "--up-to goes with N and --count");
        require(!steps_ || earClipping_ || delaunay_, "--steps goes with --ear-clipping or --delaunay");
        require(!range_ || list_ || stats_, "--range goes with --list or --stats");
        require(method_ == EnumerationMethod::Words || (list_ && isPlain()),
                "--method decomposition goes with N and --list");
        require(!ring_ || polygonPath_, "--ring goes with --polygon");
        require(!seed_ || random_, "--seed goes with --random");
    }

    [[nodiscard]] IndexRange range() const
    {
        const std::string text = range_.value_or(":");
        const std::size_t colon = text.find(':');
        if (colon == std::string::npos) {
            Command::refuseValue("--range", text, "FIRST:LAST");
        }
        return {colon == 0 ? 1 : indexFrom("FIRST", text.substr(0, colon)),
                colon + 1 == text.size() ? count() : indexFrom("LAST", text.substr(colon + 1))};
    }

    [[nodiscard]] std::string written(const Triangulation& triangulation) const
    {
        if (const auto* const text = std::get_if<TriangulationForm>(&form_)) {
            return write(triangulation, *text).text;
        }
        return form_ == Form(Picture::Svg) ? toSvg(Dissection(triangulation), corners_)
                                           : toTikz(triangulation, corners_);
    }

    [[nodiscard]] Triangulation choose() const
    {
        if (shortest_) {
            return catalogue_.shortest();
        }
        return catalogue_.at(index_ ? indexFrom("--index", *index_)
                                    : randomIndex(catalogue_.count(), seed_.value_or(std::random_device()())));
    }

    [[nodiscard]] Integer count() const
    {
        return upTo_ == Symmetry::None ? catalogue_.count() : triangulationCount(vertices_, upTo_);
    }

    void list(const IndexRange& wanted, const std::function<void(std::string_view)>& output,
              const JobControl& control) const
    {
        const auto format = [this](std::string_view word, std::string& buffer) {
            if (form_ == Form(TriangulationForm::Word) && !common_.json) {
                buffer.append(word).push_back('\n');
                return;
            }
            const std::string text = written(Triangulation::fromWord(word));
            buffer.append(common_.json ? toText({{"result", text}}) : text).push_back('\n');
        };
        if (isPlain()) {
            listTriangulations(vertices_, wanted, method_, format, output, control);
            return;
        }
        catalogue_.forEach(
            wanted,
            [&](const Triangulation& triangulation) {
                std::string line;
                format(triangulation.word(), line);
                output(line);
            },
            control);
    }

    void printList() const
    {
        const auto trial = [this](const IndexRange& part) { list(part, [](std::string_view) {}, common_.control()); };
        warnIfLong(range(), trial, !isPlain() ? 200 : 2'000'000 / catalogue_.vertices());
        list(range(), print, common_.control());
    }

    void printStatistics() const
    {
        const auto tally = [this](const IndexRange& part) { return catalogue_.statistics(part, common_.control()); };
        warnIfLong(range(), tally, !isPlain() ? 2'000 : 100'000'000 / catalogue_.vertices());
        const TriangulationStatistics statistics = tally(range());
        if (common_.json) {
            printLine(toText({{"count", statistics.count},
                              {"ears", histogramAsJson(statistics.byEars)},
                              {"max_degree", histogramAsJson(statistics.byMaxDegree)}}));
            return;
        }
        printLine("count " + std::to_string(statistics.count));
        for (const auto& [label, histogram] :
             {std::pair("ears ", &statistics.byEars), std::pair("max_degree ", &statistics.byMaxDegree)}) {
            for (const auto& [value, count] : *histogram) {
                printLine(label + std::to_string(value) + " " + std::to_string(count));
            }
        }
    }

    CommonOptions common_;
    TableOptions table_;
    int vertices_ = 0;
    std::optional<std::string> polygonPath_;
    std::optional<std::string> range_;
    std::optional<std::string> index_;
    std::optional<std::string> rank_;
    std::optional<std::string> with_;
    std::optional<std::size_t> ring_;
    std::optional<std::size_t> seed_;
    bool count_ = false;
    bool list_ = false;
    bool stats_ = false;
    bool random_ = false;
    bool shortest_ = false;
    bool earClipping_ = false;
    bool delaunay_ = false;
    bool steps_ = false;
    Symmetry upTo_ = Symmetry::None;
    EnumerationMethod method_ = EnumerationMethod::Words;
    Form form_ = TriangulationForm::Word;

    std::optional<Outline> outline_;
    std::vector<Point> corners_;
    Dissection kept_;
    Catalogue catalogue_;
};

} // namespace

void addTriangulate(Command& root)
{
    install<Triangulate>(root.add("triangulate", "Count, list, choose and rank the triangulations of a polygon",
                                  {"triangulate 6 --list --to triangles", "triangulate 18 --stats --range 1:1000000",
                                   "triangulate 8 --with 1-4 --count", "triangulate 8 --rank bb+b+bb+bb+++",
                                   "triangulate --polygon kite.csv --shortest --to tikz"}));
}

} // namespace grasp::cli
