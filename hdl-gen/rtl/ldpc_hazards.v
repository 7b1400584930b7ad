// Finds, for each step, the latest earlier step that writes a word that it reads. Steps of its own layer do not count,
// since a whole layer is read before any of it is written.
//
// `slack` is the number of steps between the two, or WINDOW if there is no such step that near. So the step may be
// read as soon as no more than `slack` steps are still on their way into the memories.
// The outputs follow the inputs by CLOCKS clocks in which `enable` is high.
module ldpc_hazards #(
    parameter integer BANKS = 2,      // words in a step; they are concatenated, bank 0 at the right
    parameter integer WORD_BITS = 3,  // of a word's address in its bank
    parameter integer SLOT_BITS = 1,  // of the slot whose frame the step belongs to
    parameter integer WINDOW = 5,     // steps that are remembered: at least 2
    parameter integer CLOCKS = 2,     // the latency that the caller assumes
    parameter integer SLACK_BITS = $clog2(WINDOW + 2)  // derived
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire                       enable,
    input  wire                       valid,
    input  wire                       last,  // of its layer
    input  wire [SLOT_BITS-1:0]       slot,
    input  wire [BANKS*WORD_BITS-1:0] words,
    input  wire [BANKS-1:0]           reads,
    input  wire [BANKS-1:0]           writes,
    output reg  [SLACK_BITS-1:0]      slack
);
    localparam integer ALL_WORDS = BANKS * WORD_BITS;

    generate
        if (CLOCKS != 2) begin : g_mistimed
            CLOCKS_must_be_the_latency_of_the_hazards u_stop ();
        end
    endgenerate

    // The steps before this one, the latest at the right.
    reg [WINDOW*SLOT_BITS-1:0] slots_q;
    reg [WINDOW*ALL_WORDS-1:0] words_q;
    reg [WINDOW*BANKS-1:0]     writes_q;
    reg [WINDOW-1:0]           earlier_layer_q;

    reg [WINDOW-1:0] conflicts, conflicts_q;
    integer age, bank;
    always @* begin
        conflicts = 0;
        for (age = 0; age < WINDOW; age = age + 1) begin
            for (bank = 0; bank < BANKS; bank = bank + 1)
                conflicts[age] = conflicts[age] || (reads[bank] && writes_q[age*BANKS + bank]
                    && words_q[age*ALL_WORDS + bank*WORD_BITS +: WORD_BITS] == words[bank*WORD_BITS +: WORD_BITS]);
            conflicts[age] = conflicts[age] && earlier_layer_q[age] && slots_q[age*SLOT_BITS +: SLOT_BITS] == slot;
        end
    end

    // The nearest conflict, by a tree in which the first of each two spans takes in the second.
    reg [WINDOW:0]                  found;
    reg [(WINDOW+1)*SLACK_BITS-1:0] nearest;
    integer span, first;
    always @* begin
        found = {1'b1, conflicts_q};
        for (first = 0; first <= WINDOW; first = first + 1) nearest[first*SLACK_BITS +: SLACK_BITS] = first[SLACK_BITS-1:0];
        for (span = 1; span <= WINDOW; span = 2 * span)
            for (first = 0; first + span <= WINDOW; first = first + 2 * span) begin
                nearest[first*SLACK_BITS +: SLACK_BITS] = (nearest[first*SLACK_BITS +: SLACK_BITS] & {SLACK_BITS{found[first]}})
                    | (nearest[(first+span)*SLACK_BITS +: SLACK_BITS] & {SLACK_BITS{!found[first]}});
                found[first] = found[first] || found[first+span];
            end
    end

    always @(posedge clk) begin
        if (enable) {conflicts_q, slack} <= {conflicts, nearest[SLACK_BITS-1:0]};
        if (enable && valid) begin
            slots_q <= {slots_q[(WINDOW-1)*SLOT_BITS-1:0], slot};
            words_q <= {words_q[(WINDOW-1)*ALL_WORDS-1:0], words};
            writes_q <= {writes_q[(WINDOW-1)*BANKS-1:0], writes};
            earlier_layer_q <= last ? ~0 : earlier_layer_q << 1;
        end
        if (rst) writes_q <= 0;
    end
endmodule
