#include "win32.h"

#define NS_PER_TIMER_TICK 100
/* CREATE_WAITABLE_TIMER_HIGH_RESOLUTION, of Windows 10 since 2018. */
#define EXACT_TIMER 2

uint64_t system_now(void)
{
    LARGE_INTEGER counter, frequency;

    QueryPerformanceCounter(&counter);
    QueryPerformanceFrequency(&frequency);

    uint64_t ticks = (uint64_t)counter.QuadPart, hz = (uint64_t)frequency.QuadPart;

    return ticks / hz * SYSTEM_SECOND + ticks % hz * SYSTEM_SECOND / hz;
}

/* Sleep() counts in steps of 16 ms, and an upload through Firmata waits hundreds of times. */
void system_sleep_until(uint64_t deadline)
{
    HANDLE timer = CreateWaitableTimerExW(NULL, NULL, EXACT_TIMER, TIMER_ALL_ACCESS);

    for (uint64_t now = system_now(); now < deadline; now = system_now()) {
        LARGE_INTEGER from_now = {.QuadPart =
                                      -(LONGLONG)((deadline - now) / NS_PER_TIMER_TICK + 1)};

        if (timer && SetWaitableTimer(timer, &from_now, 0, NULL, NULL, FALSE))
            WaitForSingleObject(timer, INFINITE);
        else
            Sleep((DWORD)((deadline - now) / SYSTEM_MS + 1));
    }
    if (timer)
        CloseHandle(timer);
}
