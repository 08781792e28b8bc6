find_package(Boost 1.74 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nanoflann REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(uchardet REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(workbooks REQUIRED IMPORTED_TARGET libzip xlsxwriter)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(paretour_solver STATIC ${sources})
target_include_directories(paretour_solver PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(paretour_solver
    PUBLIC fmt::fmt nlohmann_json::nlohmann_json Threads::Threads
    PRIVATE Boost::headers hwy::hwy Iconv::Iconv nanoflann::nanoflann PkgConfig::uchardet
            PkgConfig::workbooks pugixml::pugixml)
paretour_unify(paretour_solver)
# Highway includes this file again for each instruction set.
set_source_files_properties(search/insertion_scan.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Without fused multiply-adds, every instruction set rounds alike and finds the same plans.
    target_compile_options(paretour_solver PRIVATE
        -ffp-contract=off -fno-math-errno -fno-trapping-math -fno-semantic-interposition)
endif()
