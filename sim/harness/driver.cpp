// Plays scenes on one core and prints what comes out. It knows the stream rules, and nothing of LDPC codes.
//
//   driver decoder|encoder SEED PATIENCE [VCD FIRST_CLOCK LAST_CLOCK]
//
// Standard input has scenes: a line of the numbers in `Scene`, and then its beats in hexadecimal.
// Standard output has, for each scene, "in CLOCK" at its first beat, "out CLOCK BEAT" for each beat that comes
// out, and then "end". A "fault CLOCK TEXT" ends the run, and so does "stop CLOCK", after the Verilog's own $stop.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "Vcosim_top.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif
#if VM_COVERAGE
#include "verilated_cov.h"
#endif

namespace {

constexpr size_t WORDS = sizeof(Vcosim_top::in_beat) / sizeof(uint32_t);
// After a scene's last beat, in which nothing more may come out.
constexpr uint64_t QUIET_CLOCKS = 40;

struct Beat {
    uint32_t words[WORDS] = {};

    bool operator!=(const Beat& other) const { return !std::equal(words, words + WORDS, other.words); }
};

struct Scene {
    uint64_t beats_in, beats_out;
    unsigned valid_percent;
    unsigned ready_percent;  // 0 is a sink that is ready only once it sees a valid beat
    uint64_t input_pause, output_pause;  // clocks without a transfer, once, at beat `pause_at` of that side
    uint64_t pause_at;
    uint64_t reset_after;  // clocks after the last beat in; 0 waits for the output instead
};

struct Outputs {
    bool in_ready, out_valid;
    Beat beat;
};

struct Fault {
    const char* text;
};

struct Stop {};

Beat parse_beat(const std::string& text) {
    Beat beat;
    size_t digit = 0;
    for (auto c = text.rbegin(); c != text.rend() && digit < 8 * WORDS; ++c) {
        if (*c == '_') continue;
        beat.words[digit / 8] |= uint32_t(*c <= '9' ? *c - '0' : *c - 'a' + 10) << digit % 8 * 4;
        digit++;
    }
    return beat;
}

class Driver {
public:
    Driver(VerilatedContext& context, bool use_encoder, uint64_t seed, uint64_t patience)
        : top(&context), clock_pin(use_encoder ? top.encoder_clk : top.decoder_clk), random(seed), patience(patience) {
        top.use_encoder = use_encoder;
        top.decoder_clk = top.encoder_clk = 0;
    }

    ~Driver() { top.final(); }

#if VM_TRACE
    void trace(const char* path, uint64_t first, uint64_t last) {
        top.trace(&vcd, 99);
        vcd.open(path);
        first_traced = first;
        last_traced = last;
    }
#endif

    // One clock of reset has to be enough, from any state. A source that is reset with the core may still be valid.
    void reset() {
        top.rst = 1;
        top.in_valid = chance(50);
        tick();
        top.rst = 0;
        top.eval();
        if (top.out_valid) throw Fault{"m_axis_tvalid is high after a reset"};
    }

    void play(Scene scene, const std::vector<Beat>& beats) {
        uint64_t sent = 0, received = 0, waited = 0, afterwards = 0;
        bool offering = false, stalled = false;
        Outputs before = outputs();
        while (afterwards < (scene.reset_after ? scene.reset_after : QUIET_CLOCKS)) {
            const Outputs now = outputs();
            if (stalled && (!now.out_valid || now.beat != before.beat)) throw Fault{"a stalled output beat changed"};

            const bool input_paused = sent == scene.pause_at && scene.input_pause && scene.input_pause--;
            const bool output_paused = received == scene.pause_at && scene.output_pause && scene.output_pause--;
            offering = offering || (sent < beats.size() && !input_paused && chance(scene.valid_percent));
            top.in_valid = offering;
            top.out_ready = !output_paused && (scene.ready_percent ? chance(scene.ready_percent) : stalled);
            for (size_t word = 0; word < WORDS; word++) top.in_beat[word] = offering ? beats[sent].words[word] : random();
            top.eval();
            const Outputs settled = outputs();
            if (settled.in_ready != now.in_ready || settled.out_valid != now.out_valid || settled.beat != now.beat)
                throw Fault{"an output depends combinationally on an input"};

            const bool goes_in = offering && now.in_ready, comes_out = now.out_valid && top.out_ready;
            if (goes_in && sent++ == 0) std::printf("in %llu\n", (unsigned long long)clock);
            if (comes_out) print(now.beat);
            if (comes_out && ++received > scene.beats_out) throw Fault{"a beat came out that no frame asked for"};
            offering = offering && !goes_in;
            stalled = now.out_valid && !comes_out;
            before = now;
            afterwards += sent == beats.size() && (scene.reset_after || received == scene.beats_out);
            waited = goes_in || comes_out || input_paused || output_paused || afterwards ? 0 : waited + 1;
            if (waited > patience) throw Fault{"the core hangs: no beat went in or came out"};
            tick();
        }
        if (scene.reset_after) reset();
    }

    uint64_t clock = 0;

private:
    bool chance(unsigned percent) { return random() % 100 < percent; }

    Outputs outputs() const {
        Outputs sampled{top.in_ready != 0, top.out_valid != 0, {}};
        for (size_t word = 0; word < WORDS; word++) sampled.beat.words[word] = top.out_beat[word];
        return sampled;
    }

    void print(const Beat& beat) const {
        std::printf("out %llu ", (unsigned long long)clock);
        for (size_t word = WORDS; word-- > 0;) std::printf("%08x", beat.words[word]);
        std::printf("\n");
    }

    void tick() {
        for (int level = 0; level < 2; level++) {
            clock_pin = level;
            top.eval();
#if VM_TRACE
            if (clock >= first_traced) vcd.dump(2 * clock + level);
#endif
        }
        if (top.contextp()->gotFinish()) throw Stop{};
        clock++;
#if VM_TRACE
        if (clock > last_traced) throw Fault{"the waveform is complete"};
#endif
    }

    Vcosim_top top;
    CData& clock_pin;
    std::mt19937_64 random;
    uint64_t patience;
#if VM_TRACE
    VerilatedVcdC vcd;
    uint64_t first_traced = 0, last_traced = 0;
#endif
};

}  // namespace

int main(int, char** arguments) {
    const auto number = [&](int index) { return std::strtoull(arguments[index], nullptr, 10); };
    VerilatedContext context;
    context.randReset(2);
    context.fatalOnError(false);
    context.randSeed(int(number(2) % INT32_MAX) + 1);
    context.traceEverOn(VM_TRACE);
    Driver driver(context, std::string(arguments[1]) == "encoder", number(2), number(3));
#if VM_TRACE
    driver.trace(arguments[4], number(5), number(6));
#endif

    std::ios::sync_with_stdio(false);
    try {
        driver.reset();
        Scene scene;
        while (std::cin >> scene.beats_in >> scene.beats_out >> scene.valid_percent >> scene.ready_percent >>
               scene.input_pause >> scene.output_pause >> scene.pause_at >> scene.reset_after) {
            std::vector<Beat> beats;
            for (std::string text; beats.size() < scene.beats_in && std::cin >> text;) beats.push_back(parse_beat(text));
            driver.play(scene, beats);
            std::printf("end\n");
            std::fflush(stdout);
        }
    } catch (const Fault& fault) {
        std::printf("fault %llu %s\n", (unsigned long long)driver.clock, fault.text);
    } catch (const Stop&) {
        std::printf("stop %llu\n", (unsigned long long)driver.clock);
    }
#if VM_COVERAGE
    context.coveragep()->write((std::string(arguments[1]) + "-coverage.dat").c_str());
#endif
}
