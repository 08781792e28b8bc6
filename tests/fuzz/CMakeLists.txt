add_library(paretour_fuzz_targets STATIC
    address_targets.cpp checks.cpp file_targets.cpp routing_targets.cpp targets.cpp value_targets.cpp
    ${PROJECT_SOURCE_DIR}/app/cli/option_values.cpp)
target_link_libraries(paretour_fuzz_targets PUBLIC paretour_solver PRIVATE PkgConfig::zip)
paretour_unify(paretour_fuzz_targets)
target_link_libraries(fuzz_test PRIVATE paretour_fuzz_targets)

# Compiled in every build, so that the linter sees it.
add_library(paretour_fuzz_main OBJECT main.cpp)
target_link_libraries(paretour_fuzz_main PUBLIC paretour_fuzz_targets)

if(PARETOUR_FUZZ)
    target_compile_options(paretour_fuzz_targets PRIVATE -O1)
    add_executable(paretour-fuzz)
    target_link_libraries(paretour-fuzz PRIVATE paretour_fuzz_main)
    target_link_options(paretour-fuzz PRIVATE -fsanitize=fuzzer)
endif()
