add_library(paretour_town STATIC curves.cpp stops_table.cpp street_network.cpp town.cpp town_plan.cpp)
target_link_libraries(paretour_town PUBLIC paretour_test_support)
paretour_unify(paretour_town)
target_link_libraries(sample_town_test PRIVATE paretour_town)

add_executable(paretour-town main.cpp)
target_link_libraries(paretour-town PRIVATE paretour_town)
