/* Keeps Wine's desktop open. Otherwise Java opens it, and the desktop inherits Java's pipes and
   holds them open after Java has ended, so that whoever reads them waits for ever. */
#include <stdio.h>
#include <windows.h>

int main(void) {
    GetDesktopWindow();
    puts("open");
    fflush(stdout);
    Sleep(INFINITE);
}
