// In every lane, adds a term and a carry to a value, or subtracts both, in one clock.
// A term in one's complement has its sign as its carry, and a term in two's complement has none.
//
// An extra low bit in each lane brings the carry in. It passes no carry on from below,
// so CHAIN lanes can share a carry chain, and the cells that start and end it.
module ldpc_adders #(
    parameter integer LANES = 5,       // adders
    parameter integer TOTAL_BITS = 7,  // of a value and a result
    parameter integer TERM_BITS = 5,   // at most TOTAL_BITS
    parameter [0:0] SUBTRACT = 0,      // 0 adds
    parameter integer CHAIN = 5        // lanes on one carry chain
) (
    input  wire                        clk,
    input  wire [LANES*TOTAL_BITS-1:0] values,
    input  wire [LANES*TERM_BITS-1:0]  terms,
    input  wire [LANES-1:0]            carries,
    output reg  [LANES*TOTAL_BITS-1:0] results
);
    localparam integer LANE_BITS = TOTAL_BITS + 1;

    function automatic [LANES*TOTAL_BITS-1:0] totals(
        input [LANES*TOTAL_BITS-1:0] augends,
        input [LANES*TERM_BITS-1:0]  addends,
        input [LANES-1:0]            ones
    );
        integer head, pair;
        reg [CHAIN*LANE_BITS-1:0] left, right;
        for (head = 0; head < LANES; head = head + CHAIN) begin
            {left, right} = 0;
            for (pair = head; pair < head + CHAIN && pair < LANES; pair = pair + 1) begin
                left[(pair-head)*LANE_BITS +: LANE_BITS] = {augends[pair*TOTAL_BITS +: TOTAL_BITS], ones[pair] ^ SUBTRACT};
                right[(pair-head)*LANE_BITS +: LANE_BITS] = {
                    {TOTAL_BITS-TERM_BITS+1{addends[(pair+1)*TERM_BITS-1]}},
                    addends[pair*TERM_BITS +: TERM_BITS-1],
                    ones[pair]
                };
            end
            left = SUBTRACT ? left - right : left + right;
            for (pair = head; pair < head + CHAIN && pair < LANES; pair = pair + 1)
                totals[pair*TOTAL_BITS +: TOTAL_BITS] = left[(pair-head)*LANE_BITS+1 +: TOTAL_BITS];
        end
    endfunction

    function automatic [TOTAL_BITS-1:0] total(input [TOTAL_BITS-1:0] augend, input [TERM_BITS-1:0] addend, input one);
        reg [TOTAL_BITS-1:0] amount;
        begin
            amount = {{TOTAL_BITS-TERM_BITS+1{addend[TERM_BITS-1]}}, addend[TERM_BITS-2:0]} + {{TOTAL_BITS-1{1'b0}}, one};
            total = SUBTRACT ? augend - amount : augend + amount;
        end
    endfunction

    integer alone;
    always @(posedge clk) begin
        results <= totals(values, terms, carries);
`ifndef SYNTHESIS
        // synthesis translate_off
        // The lanes that a smaller code leaves unused may be unknown, and a simulator would spread that along their chains.
        if (^{values, terms, carries} === 1'bx)
            for (alone = 0; alone < LANES; alone = alone + 1)
                results[alone*TOTAL_BITS +: TOTAL_BITS] <=
                    total(values[alone*TOTAL_BITS +: TOTAL_BITS], terms[alone*TERM_BITS +: TERM_BITS], carries[alone]);
        // synthesis translate_on
`endif
    end
endmodule
