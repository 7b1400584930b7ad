// The Verilated shell on a serial line: bytes on standard input go into uart_rx bit by bit, and the bits of
// uart_tx come out as bytes on standard output.
//
// Usage: shell CLOCKS_PER_BIT, which need not be whole, as a host's clock is not the board's.
#include <poll.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

#include "Vshell.h"
#include "verilated.h"

// After this long without a bit the shell has nothing more to say, and the simulation waits for input.
constexpr uint64_t QUIET_CLOCKS = 100000;
constexpr uint64_t POWER_ON_CLOCKS = 300;

int main(int, char** argv) {
    const double clocks_per_bit = std::atof(argv[1]);
    Verilated::randReset(2);
    Verilated::randSeed(1);
    Vshell shell;
    shell.uart_rx = 1;
    shell.reset_button = 1;  // released

    uint64_t last_activity = 0;
    double in_start = 0, out_start = 0;
    int in_bits = -1, out_bit = -1;  // -1 while idle
    uint8_t byte_out = 0;
    for (uint64_t clock = 0;; clock++) {
        if (in_bits >= 0 && clock >= in_start + 10 * clocks_per_bit) in_bits = -1;
        const bool follows = clock == last_activity + 1;
        if (in_bits < 0 && clock > POWER_ON_CLOCKS && (follows || clock % 61 == 0)) {
            pollfd input = {STDIN_FILENO, POLLIN, 0};
            if (poll(&input, 1, clock > last_activity + QUIET_CLOCKS ? -1 : 0) > 0) {
                uint8_t byte;
                if (read(STDIN_FILENO, &byte, 1) != 1) return 0;
                in_bits = 1 << 9 | byte << 1;
                in_start = clock;
            }
        }
        shell.uart_rx = in_bits < 0 || (in_bits >> int((clock - in_start) / clocks_per_bit) & 1);
        if (in_bits >= 0) last_activity = clock;

        shell.clk = 0;
        shell.eval();
        shell.clk = 1;
        shell.eval();

        if (out_bit < 0 && !shell.uart_tx) {
            out_bit = 1;
            out_start = clock;
        } else if (out_bit >= 0 && clock + 1 > out_start + (out_bit + 0.5) * clocks_per_bit) {
            if (out_bit++ < 9) {
                byte_out = byte_out >> 1 | shell.uart_tx << 7;
            } else {
                if (!shell.uart_tx || write(STDOUT_FILENO, &byte_out, 1) != 1) return 1;
                out_bit = -1;
                last_activity = clock;
            }
        }
    }
}
