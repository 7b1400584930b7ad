// One frame out for each frame in, in order, of the right length, with its tag, code index and malformed flag.
// No port waits more than LATENCY clocks: the output while a frame is inside, the input while none is.
//
// `in_note` is any other bit about the frame at hand, which must come back as `out_note` with its last beat.
module frame_rules #(
    parameter CODES = 1, CAPACITY = 2, LATENCY = 1,
    parameter [8*CODES-1:0] BEATS_IN = 1, BEATS_OUT = 1  // code 0 at the right; fewer than 8
) (
    input            clk, rst,
    input            s_valid, s_ready, s_last, m_valid, m_ready, m_last, in_note, out_note,
    input     [31:0] s_user, m_user,
    output reg [2:0] beat_in, beat_out,
    output     [7:0] code_in
);
    function [2:0] beats(input [8*CODES-1:0] list, input [7:0] code);
        beats = list >> (code < CODES ? 8 * code : 0);
    endfunction

    // A frame counts from its last beat, or from the beat that should have been its last.
    reg         excess_q = 0;
    reg  [15:0] label_q = 0;
    wire [15:0] label = beat_in == 0 ? s_user[31:16] : label_q;
    wire        goes_in = s_valid && s_ready, comes_out = m_valid && m_ready;
    wire        due = beat_in + 1'b1 == beats(BEATS_IN, code_in);
    wire        counts = goes_in && !excess_q && (s_last || due);
    wire        malformed = s_last != due || code_in >= CODES;
    assign code_in = label[7:0];
    initial {beat_in, beat_out} = 0;
    always @(posedge clk) begin
        if (goes_in) begin
            label_q <= label;
            beat_in <= counts || excess_q ? 0 : beat_in + 1'b1;
            excess_q <= (counts || excess_q) && !s_last;
        end
        if (comes_out) beat_out <= m_last ? 0 : beat_out + 1'b1;
        if (rst) {excess_q, beat_in, beat_out} <= 0;
    end

    wire [$clog2(CAPACITY+2)-1:0] held;
    order_rules #(.WIDTH(18), .CAPACITY(CAPACITY), .COVERED(2)) u_order (
        .clk, .rst, .push(counts), .in_data({label, malformed, in_note && !malformed}), .held,
        .out_valid(m_valid && m_last), .out_ready(m_ready), .out_data({m_user[31:16], m_user[9], out_note})
    );
    deadline #(LATENCY) u_offered (.clk, .waiting(!rst && held != 0 && !m_valid));
    deadline #(LATENCY) u_accepts (.clk, .waiting(!rst && held == 0 && !s_ready));

    wire ends = !rst && comes_out && m_last;
    always @* begin
        if (!rst && m_valid) assert (m_last == (beat_out + 1'b1 == beats(BEATS_OUT, m_user[23:16])));
        cover (ends && m_user[9]);
        cover (ends && !m_user[9] && m_user[23:16] == CODES - 1);
    end
endmodule
