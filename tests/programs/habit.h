// Picks what a test's solution does, right or wrong: the macro HABIT, or else that variable of the environment.
#include <cstdlib>
#include <cstring>

inline bool has(const char* habit) {
#ifdef HABIT
    const char* chosen = HABIT;
#else
    static const char* chosen = std::getenv("HABIT");
#endif
    return chosen && std::strcmp(chosen, habit) == 0;
}
