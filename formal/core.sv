// A whole generated core keeps the AXI4-Stream rules. With LATENCY, it also gives one frame out for each frame in.
// The inputs are free, except that the iteration limit is up to ITERATIONS, and that tag and code index have one bit each.
//
// With WINDOW, beats come only in that many first clocks, and the first reset is the only one. The solver then gets
// deep enough to see a decoder's frames leave.
module core #(parameter IS_DECODER = 1, LATENCY = 0, WINDOW = 0, ITERATIONS = 2) (
    input       clk, offers, s_last, m_ready, tag, code_index, runs_on, twice,
    input [7:0] s_data
);
    wire        any_reset, s_ready, m_valid, m_last;
    wire [7:0]  m_data;
    wire [31:0] s_user = {7'b0, tag, 7'b0, code_index, 7'b0, runs_on, 6'b0, twice && ITERATIONS > 1, 1'b0}, m_user;
    first_reset u_reset (.clk, .rst(any_reset));

    reg [WINDOW:0] older_than_q = 0;
    always @(posedge clk) older_than_q <= {older_than_q, 1'b1};
    wire rst     = WINDOW ? !older_than_q[0] : any_reset;
    wire s_valid = offers && !(WINDOW && older_than_q[WINDOW]);

`define PORTS (.clk, .rst, .s_axis_tdata(s_data), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), \
               .s_axis_tlast(s_last), .s_axis_tuser(s_user), .m_axis_tdata(m_data), .m_axis_tvalid(m_valid), \
               .m_axis_tready(m_ready), .m_axis_tlast(m_last), .m_axis_tuser(m_user))
    if (IS_DECODER) ldpc_decoder u_core `PORTS;
    else ldpc_encoder u_core `PORTS;

    stream_rules #(41) u_stream (.clk, .rst, .valid(m_valid), .ready(m_ready), .data({m_user, m_last, m_data}));
    if (LATENCY) frame_rules #(
        .CAPACITY(IS_DECODER ? 10 : 6), .LATENCY(LATENCY), .BEATS_IN(IS_DECODER ? 4 : 2), .BEATS_OUT(IS_DECODER ? 2 : 4)
    ) u_frames (.in_note(1'b0), .out_note(1'b0), .beat_in(), .beat_out(), .code_in(), .*);
endmodule
