// Runs a command while it has a file open and shares it with nobody: hold.exe FILE COMMAND
#include <windows.h>

int main(int count, char **words) {
    STARTUPINFOA startup = {.cb = sizeof startup};
    PROCESS_INFORMATION child;
    if (count != 3 || CreateFileA(words[1], GENERIC_READ, 0, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE ||
        !CreateProcessA(NULL, words[2], NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child)) {
        return 1;
    }
    return WaitForSingleObject(child.hProcess, INFINITE) != WAIT_OBJECT_0;
}
