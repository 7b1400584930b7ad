// The variable-to-check half of an edge, in every lane.
//
//   clock 0   posteriors, old_check_messages
//   clock 1   old_values: what those check messages are worth, or zero where the posterior is frozen
//   clock 2   extrinsics = posteriors - old_values; `used`
//   clock 3   their signs, and the indices of their magnitudes after scale and offset, rounded down to a level
module ldpc_to_check #(
    parameter integer LANES = 2,           // edges
    parameter integer POSTERIOR_BITS = 7,  // two's complement
    parameter integer INDEX_BITS = 4,      // of a check message, without its sign
    parameter integer RAISED = 1,          // this and the next: see the levels
    parameter [32*RAISED-1:0] RAISED_LEVELS = 23,
    parameter integer VALUE_BITS = 6,      // of a check message's value
    parameter integer FREEZE = 40,         // the threshold at which a posterior freezes
    parameter integer SCALE = 16,          // in sixteenths
    parameter integer OFFSET = 1,          // in LSBs
    parameter integer CLOCKS = 3           // the latency that the caller assumes
) (
    input  wire                            clk,
    input  wire [LANES*POSTERIOR_BITS-1:0] posteriors,
    input  wire [LANES*(INDEX_BITS+1)-1:0] old_check_messages,
    output reg  [LANES*VALUE_BITS-1:0]     old_values,
    output wire [LANES*POSTERIOR_BITS-1:0] extrinsics,
    input  wire [LANES-1:0]                used,  // low: an edge that the check node will not notice
    output wire [LANES*INDEX_BITS-1:0]     indices,
    output reg  [LANES-1:0]                signs
);
    localparam integer P = POSTERIOR_BITS;
    localparam integer M = INDEX_BITS;
    localparam integer TOP_LEVEL = RAISED_LEVELS[32*RAISED-1 -: 32];

    generate
        if (FREEZE + TOP_LEVEL >= 1 << P - 1 || TOP_LEVEL >= 1 << VALUE_BITS - 1) begin : g_overflows
            POSTERIOR_BITS_must_be_wide_enough_for_FREEZE_and_one_more_check_message u_stop ();
        end
        if (CLOCKS != 3) begin : g_mistimed
            CLOCKS_must_be_the_latency_of_to_check u_stop ();
        end
    endgenerate

    wire [LANES-1:0]            frozen;
    wire [LANES*VALUE_BITS-1:0] values;
    ldpc_frozen #(.LANES(LANES), .POSTERIOR_BITS(P), .FREEZE(FREEZE)) u_frozen (
        .posteriors(posteriors),
        .frozen(frozen)
    );
    ldpc_levels #(
        .LANES(LANES), .INDEX_BITS(M), .RAISED(RAISED), .RAISED_LEVELS(RAISED_LEVELS), .VALUE_BITS(VALUE_BITS)
    ) u_levels (
        .check_messages(old_check_messages),
        .values(values)
    );

    reg [LANES*P-1:0] posteriors_q;
    reg [LANES-1:0]   carries_q;
    integer lane;
    always @(posedge clk) begin
        posteriors_q <= posteriors;
        for (lane = 0; lane < LANES; lane = lane + 1) begin
            old_values[lane*VALUE_BITS +: VALUE_BITS] <= frozen[lane] ? 0 : values[lane*VALUE_BITS +: VALUE_BITS];
            carries_q[lane] <= frozen[lane] ? 1'b0 : values[(lane+1)*VALUE_BITS-1];
            signs[lane] <= used[lane] && extrinsics[lane*P + P-1];
        end
    end

    ldpc_adders #(.LANES(LANES), .TOTAL_BITS(P), .TERM_BITS(VALUE_BITS), .SUBTRACT(1)) u_adders (
        .clk(clk),
        .values(posteriors_q),
        .terms(old_values),
        .carries(carries_q),
        .results(extrinsics)
    );
    ldpc_level_index #(
        .LANES(LANES), .POSTERIOR_BITS(P), .INDEX_BITS(M), .RAISED(RAISED), .RAISED_LEVELS(RAISED_LEVELS),
        .SCALE(SCALE), .OFFSET(OFFSET)
    ) u_indices (
        .clk(clk),
        .values(extrinsics),
        .used(used),
        .indices(indices)
    );
endmodule
