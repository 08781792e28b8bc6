// QProcess starts a program with clone(), sharing its memory as vfork() does. ThreadSanitizer takes
// any clone() for a fork() and gives up, so this one passes it by.

using Start = int (*)(void*);

// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming): glibc's other name
extern "C" int __clone(Start start, void* stack, int flags, void* argument, ...);

extern "C" int clone(Start start, void* stack, int flags, void* argument, int* descriptor) {
    return __clone(start, stack, flags, argument, descriptor, nullptr, nullptr);
}
