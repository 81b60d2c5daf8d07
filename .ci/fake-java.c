/* Stands in for java.exe: prints its arguments, one a line, and exits with FAKE_EXIT. Its version is FAKE_VERSION. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int count, char **arguments) {
    const char *version = getenv("FAKE_VERSION");
    if (strcmp(arguments[1], "-fullversion") == 0) {
        fprintf(stderr, "openjdk full version \"%s\"\n", version);
        return 0;
    }
    if (strcmp(arguments[1], "--full-version") == 0) {
        if (atoi(version) == 1) {
            fputs("Unrecognized option: --full-version\n", stderr);
            return 1;
        }
        printf("openjdk %s\n", version);
        return 0;
    }
    for (int i = 1; i < count; i++) {
        puts(arguments[i]);
    }
    return atoi(getenv("FAKE_EXIT"));
}
