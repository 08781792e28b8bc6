cmake_minimum_required(VERSION 3.25)
project(ParetourExample LANGUAGES CXX)

find_package(Paretour 0.1 REQUIRED)

add_executable(example main.cpp)
target_link_libraries(example PRIVATE Paretour::solver)
