// Picks one code's constant from a list. An index past the list gives code 0's. Combinational.
module ldpc_per_code #(
    parameter integer CODES = 2,  // entries of VALUES
    parameter integer WIDTH = 4,  // the low bits of an entry that count
    parameter [32*CODES-1:0] VALUES = {32'd9, 32'd5},            // code 0 at the right
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1  // derived
) (
    input  wire [CODE_BITS-1:0] code,
    output wire [WIDTH-1:0]     value
);
    localparam integer INDICES = 1 << CODE_BITS;
    localparam [CODE_BITS-1:0] HALF = 1 << CODE_BITS - 1;

    // One bit of every entry: a truth table, which maps straight to LUTs.
    function automatic [INDICES-1:0] truth_table(input integer digit);
        integer index;
        for (index = 0; index < INDICES; index = index + 1)
            truth_table[index] = VALUES[32*(index < CODES ? index : 0) + digit];
    endfunction

    genvar digit;
    generate
        for (digit = 0; digit < WIDTH; digit = digit + 1) begin : g_digit
            localparam [INDICES-1:0] TABLE = truth_table(digit);
            // Gates join the two halves, where a choice of a constant would give the caller's register a reset of its own.
            wire entry = (TABLE[code | HALF] && code[CODE_BITS-1]) || (TABLE[code & ~HALF] && !code[CODE_BITS-1]);
            // A bit that all codes share does not look at `code`, which may be unknown until the first frame.
            assign value[digit] = TABLE == 0 || &TABLE ? TABLE[0] : entry;
        end
    endgenerate
endmodule
