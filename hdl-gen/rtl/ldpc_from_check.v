// Adds the new check messages to what their edges held, in every lane. In a clock without an edge it passes
// channel LLRs on instead, so that loading a frame needs no path of its own into the posteriors.
//
//   clock 0   bases, and `loads`
//   clock 1   check_messages and llrs; check_messages must be zero while loading, and llrs otherwise
//   clock 3   sums = bases + the check messages' values, or the LLRs
module ldpc_from_check #(
    parameter integer LANES = 2,           // edges
    parameter integer LLR_BITS = 5,        // two's complement
    parameter integer POSTERIOR_BITS = 7,  // of a base and a sum
    parameter integer INDEX_BITS = 4,      // of a check message, without its sign
    parameter integer RAISED = 1,          // this and the next: see the levels
    parameter [32*RAISED-1:0] RAISED_LEVELS = 23,
    parameter integer VALUE_BITS = 6,      // of a check message's value
    parameter integer CLOCKS = 3           // the latency that the caller assumes
) (
    input  wire                            clk,
    input  wire [LANES*POSTERIOR_BITS-1:0] bases,
    input  wire                            loads,
    input  wire [LANES*(INDEX_BITS+1)-1:0] check_messages,
    input  wire [LANES*LLR_BITS-1:0]       llrs,
    output wire [LANES*POSTERIOR_BITS-1:0] sums
);
    localparam integer P = POSTERIOR_BITS;
    localparam integer TERM_BITS = LLR_BITS > VALUE_BITS ? LLR_BITS : VALUE_BITS;

    generate
        if (CLOCKS != 3) begin : g_mistimed
            CLOCKS_must_be_the_latency_of_from_check u_stop ();
        end
    endgenerate

    wire [LANES*TERM_BITS-1:0] values;
    ldpc_levels #(
        .LANES(LANES), .INDEX_BITS(INDEX_BITS), .RAISED(RAISED), .RAISED_LEVELS(RAISED_LEVELS), .VALUE_BITS(TERM_BITS)
    ) u_levels (
        .check_messages(check_messages),
        .values(values)
    );

    wire [LANES-1:0] loading;
    ldpc_fanout #(.LANES(LANES), .WIDTH(1)) u_loading (.clk(clk), .in(loads), .out(loading));

    reg [LANES*P-1:0]         held_q, bases_q;
    reg [LANES*TERM_BITS-1:0] terms_q;
    reg [LANES-1:0]           carries_q;
    integer lane;
    always @(posedge clk) begin
        held_q <= bases;
        for (lane = 0; lane < LANES; lane = lane + 1) begin
            bases_q[lane*P +: P] <= loading[lane] ? 0 : held_q[lane*P +: P];
            carries_q[lane] <= values[(lane+1)*TERM_BITS-1];
            terms_q[lane*TERM_BITS +: TERM_BITS] <= values[lane*TERM_BITS +: TERM_BITS]
                | {{TERM_BITS-LLR_BITS+1{llrs[(lane+1)*LLR_BITS-1]}}, llrs[lane*LLR_BITS +: LLR_BITS-1]};
        end
    end

    ldpc_adders #(.LANES(LANES), .TOTAL_BITS(P), .TERM_BITS(TERM_BITS), .SUBTRACT(0)) u_adders (
        .clk(clk),
        .values(bases_q),
        .terms(terms_q),
        .carries(carries_q),
        .results(sums)
    );
endmodule
