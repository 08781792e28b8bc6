#pragma once

#include "solver/io/files.h"

#include <QDir>
#include <QTemporaryDir>

namespace paretour::test {

/// A folder for a test's files, with a space and an accent in its name.
class Scratch {
public:
    [[nodiscard]] std::string path(const std::string& name) const {
        return folder_.path().toStdString() + '/' + name;
    }
    [[nodiscard]] std::string write(const std::string& name, std::string_view content) const {
        writeFile(path(name), content);
        return path(name);
    }
    [[nodiscard]] std::string read(const std::string& name) const {
        return readTextFile(path(name));
    }
    [[nodiscard]] bool has(const std::string& name) const {
        return std::filesystem::exists(path(name));
    }

private:
    QTemporaryDir folder_{QDir::tempPath() + "/paretour tést-XXXXXX"};
};

[[nodiscard]] inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Ten stops around a depot, for three or more vehicles.
inline constexpr std::string_view smallVrplib = R"(NAME : small
TYPE : CVRP
DIMENSION : 11
EDGE_WEIGHT_TYPE : EUC_2D
CAPACITY : 40
NODE_COORD_SECTION
1 0 0
2 30 40
3 60 80
4 -30 40
5 -50 10
6 10 -20
7 35 -30
8 70 -10
9 -15 -45
10 5 25
11 -60 -60
DEMAND_SECTION
1 0
2 10
3 10
4 10
5 10
6 10
7 10
8 10
9 10
10 10
11 10
DEPOT_SECTION
1
-1
EOF
)";

} // namespace paretour::test

/// Like QVERIFY, showing the whole text where the part is missing.
#define VERIFY_CONTAINS(text, part)                                                                \
    QVERIFY2(paretour::test::contains(text, part), std::string(text).c_str())
