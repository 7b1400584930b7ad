// The input port of a rate-matched core: it lets one frame at a time through, and checks where its tlast is.
//
//   1. `arrives` pulses while `beat_user` shows the first beat's tuser.
//   2. The caller pulses `planned`, and says whether the descriptor is `impossible`.
//   3. If it is not, beats are offered. The caller marks the one that should be the last as `beat_is_final`.
//   4. Whatever remains up to tlast is dropped, and `ended` rises, with `malformed` and `control`.
//   5. The caller pulses `next`.
module ldpc_frame_gate #(
    parameter integer DATA_BITS = 40  // in a beat
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [DATA_BITS-1:0] s_data,
    input  wire                 s_valid,
    output wire                 s_ready,
    input  wire                 s_last,
    input  wire [95:0]          s_user,
    output wire                 arrives,
    output wire [95:0]          beat_user,
    input  wire                 planned,
    input  wire                 impossible,
    output reg                  passing,    // high throughout step 3
    output wire                 beat_valid,
    input  wire                 beat_ready,
    output wire [DATA_BITS-1:0] beat_data,
    input  wire                 beat_is_final,
    output reg                  ended,
    output reg                  malformed,
    output reg  [31:0]          control,    // bits 31:0 of the first beat's tuser
    input  wire                 next
);
    reg  idle_q, dropping_q;
    wire held, held_last;

    ldpc_input_skid #(.WIDTH(96 + 1 + DATA_BITS)) u_port (
        .clk(clk),
        .rst(rst),
        .in_valid(s_valid),
        .in_ready(s_ready),
        .in_data({s_user, s_last, s_data}),
        .out_valid(held),
        .out_ready((passing && beat_ready) || dropping_q),
        .out_data({beat_user, held_last, beat_data})
    );

    assign arrives = idle_q && held;
    assign beat_valid = passing && held;
    wire passes_last = beat_valid && beat_ready && (held_last || beat_is_final);
    wire drops_last = dropping_q && held && held_last;

    always @(posedge clk) begin
        if (arrives) control <= beat_user[31:0];
        if (planned) malformed <= impossible;
        if (passes_last) malformed <= held_last != beat_is_final;
        idle_q <= next || (idle_q && !held);
        passing <= (planned && !impossible) || (passing && !passes_last);
        dropping_q <= (planned && impossible) || (passes_last && !held_last) || (dropping_q && !drops_last);
        ended <= !next && (ended || (passes_last && held_last) || drops_last);
        if (rst) {idle_q, passing, dropping_q, ended} <= 4'b1000;
    end

    ldpc_assert #(.DUTY("`next` comes only once a frame has ended")) u_in_turn (
        .clk(clk),
        .rst(rst),
        .holds(ended || !next)
    );
endmodule
