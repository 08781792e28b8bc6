find_package(Boost 1.74 REQUIRED)
find_package(CURL REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Iconv REQUIRED)
find_package(ICU REQUIRED COMPONENTS i18n uc)
find_package(nanoflann REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)
pkg_check_modules(paretour_formats REQUIRED IMPORTED_TARGET freexl libgsf-1 libzip uchardet xlsxwriter)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(paretour_solver STATIC ${sources})
add_library(Paretour::solver ALIAS paretour_solver)
set_target_properties(paretour_solver PROPERTIES EXPORT_NAME solver)
target_compile_features(paretour_solver PUBLIC cxx_std_20)
# No public header includes a library of headers, so the installed package does not ask for those.
target_link_libraries(paretour_solver
    PUBLIC fmt::fmt $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> Threads::Threads
    PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nanoflann::nanoflann>
            hwy::hwy Iconv::Iconv ICU::i18n ICU::uc PkgConfig::paretour_formats pugixml::pugixml
            CURL::libcurl ZLIB::ZLIB)
target_include_directories(paretour_solver SYSTEM PRIVATE ${OSMIUM_INCLUDE_DIR})

# The public headers: paretour.h, and all that it includes.
target_sources(paretour_solver PUBLIC FILE_SET HEADERS BASE_DIRS api FILES api/paretour.h)
target_sources(paretour_solver PUBLIC FILE_SET included TYPE HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES
    methods/settings.h methods/solve.h
    model/errors.h model/evaluation.h model/geometry.h model/instance.h model/matrix.h model/names.h
    model/objective.h model/plan.h model/schedule.h model/violation.h
    pareto/dominance.h pareto/milestone.h
    text/units.h)

paretour_unify(paretour_solver)
paretour_embed_vocabulary(paretour_solver)
# Highway includes this file again for each instruction set.
set_source_files_properties(search/insertion_scan.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# libosmium takes long to compile, and nothing else needs it.
set_source_files_properties(roads/osm_file.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Without fused multiply-adds, every instruction set rounds alike and finds the same plans.
    target_compile_options(paretour_solver PRIVATE
        -ffp-contract=off -fno-math-errno -fno-trapping-math -fno-semantic-interposition)
endif()
