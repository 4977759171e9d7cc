/* Stands in for ssh.exe, since Wine cannot hand its pipes to a Unix program. It passes its
 * arguments and streams to the test on 127.0.0.1:$RELAY_PORT, which runs the real ssh with them.
 *
 * Out go the arguments, each with a zero byte, one more zero byte, and then standard input. Back
 * come pieces: a stream's number, a size, and so many bytes. Stream 0 has the exit status as size.
 */
#include <winsock2.h>

#include <stdbool.h>
#include <stdlib.h>
#include <wchar.h>

#define FAILED_STATUS 255

static SOCKET relay;

static DWORD WINAPI pass_input(void *unused)
{
    char bytes[4096];
    DWORD size = 0;

    (void)unused;
    while (ReadFile(GetStdHandle(STD_INPUT_HANDLE), bytes, sizeof bytes, &size, NULL) && size > 0)
        send(relay, bytes, (int)size, 0);
    shutdown(relay, SD_SEND);
    return 0;
}

static bool receive(void *bytes, int size)
{
    for (int done = 0, got; done < size; done += got) {
        got = recv(relay, (char *)bytes + done, size - done, 0);
        if (got <= 0)
            return false;
    }
    return true;
}

int wmain(int argc, wchar_t **argv)
{
    const char *port = getenv("RELAY_PORT");
    struct sockaddr_in address = {.sin_family = AF_INET};
    unsigned char head[2];
    char bytes[4096];

    if (!port || WSAStartup(MAKEWORD(2, 2), &(WSADATA){0}) != 0)
        return FAILED_STATUS;
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    address.sin_port = htons((u_short)strtoul(port, NULL, 10));
    relay = socket(AF_INET, SOCK_STREAM, 0);
    if (connect(relay, (struct sockaddr *)&address, sizeof address) != 0)
        return FAILED_STATUS;
    for (int i = 1; i < argc; i++)
        send(relay, bytes,
             WideCharToMultiByte(CP_UTF8, 0, argv[i], -1, bytes, sizeof bytes, NULL, NULL), 0);
    send(relay, "", 1, 0);
    CreateThread(NULL, 0, pass_input, NULL, 0, NULL);
    while (receive(head, sizeof head)) {
        if (head[0] == 0)
            return head[1];
        if (receive(bytes, head[1]))
            WriteFile(GetStdHandle(head[0] == 1 ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE), bytes,
                      head[1], &(DWORD){0}, NULL);
    }
    return FAILED_STATUS;
}
