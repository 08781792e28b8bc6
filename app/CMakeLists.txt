find_package(CLI11 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(paretour-cli ${sources})
target_link_libraries(paretour-cli PRIVATE paretour_solver CLI11::CLI11)
paretour_unify(paretour-cli)

if(PARETOUR_WINDOW)
    add_executable(paretour desktop/main.cpp)
    target_link_libraries(paretour PRIVATE paretour_ui)
endif()
