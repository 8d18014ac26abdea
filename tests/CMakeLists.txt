add_library(sb_test_support STATIC support/designs.cpp)
target_link_libraries(sb_test_support PUBLIC sb_core)
target_compile_definitions(sb_test_support PRIVATE STACKBALANCE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_executable(sb_studies bench/studies.cpp)
target_link_libraries(sb_studies PRIVATE sb_test_support)
