// Cuts each of the decoder's messages down to its payload, and blanks a malformed frame.
//
// Each frame needs a label, which is taken when the frame has left. The payload's last beat waits for the message's
// last, which brings the status. Every output of `m_*` comes from a flip-flop.
module ldpc_payload_out #(
    parameter integer ITEMS = 8,         // bits in a beat
    parameter integer LEADING_ZEROS = 0  // bits that come before a shortened code's payload
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             label_valid,
    output wire             label_ready,
    input  wire [15:0]      label_payload_bits,
    input  wire             label_shortened,
    input  wire             label_malformed,
    input  wire [ITEMS-1:0] s_data,
    input  wire             s_valid,
    output wire             s_ready,
    input  wire             s_last,
    input  wire [31:0]      s_user,
    output wire [ITEMS-1:0] m_data,
    output wire             m_valid,
    input  wire             m_ready,
    output wire             m_last,
    output wire [31:0]      m_user
);
    // A shortened code's payload starts at bit SKEW of the last of the LEADING_BEATS, or just after them.
    localparam integer LEADING_BEATS = (LEADING_ZEROS + ITEMS - 1) / ITEMS;
    localparam integer SKEW = (LEADING_ZEROS + ITEMS - 1) % ITEMS + 1;
    localparam integer LEADING_BITS = $clog2(LEADING_BEATS + 2);
    localparam [15:0] MALFORMED_STATUS = 16'h0200;

    reg                    passing_q, finishing_q, shortened_q, malformed_q;
    reg [LEADING_BITS-1:0] leading_beats_q;
    reg [ITEMS-1:0]        previous_q, final_q;

    wire             has_room, is_final;
    wire [ITEMS-1:0] lanes;
    wire             begins = !passing_q && !finishing_q && label_valid;
    wire             is_leading = LEADING_ZEROS != 0 && leading_beats_q != 0;
    wire             steps = passing_q && s_valid && has_room;
    wire             passes_final = steps && !is_leading && is_final;
    wire             finishes = finishing_q && s_valid && s_last;
    ldpc_item_counter #(.ITEMS(ITEMS)) u_payload (
        .clk(clk),
        .load(begins),
        .count(label_payload_bits),
        .step(steps && !is_leading),
        .lanes(lanes),
        .last(is_final)
    );

    wire [2*ITEMS-1:0] two_beats = {s_data, previous_q};
    wire               unused = |two_beats;  // the skew leaves some bits out
    wire [ITEMS-1:0]   payload = malformed_q ? 0 : lanes & (shortened_q ? two_beats[SKEW +: ITEMS] : s_data);
    wire [15:0]        status = malformed_q ? MALFORMED_STATUS : s_user[15:0];

    assign s_ready = s_last ? finishing_q && has_room : finishing_q || (passing_q && has_room);
    assign label_ready = finishes && has_room;

    always @(posedge clk) begin
        if (begins) begin
            {shortened_q, malformed_q} <= {label_shortened, label_malformed};
            leading_beats_q <= label_shortened ? LEADING_BEATS[LEADING_BITS-1:0] : 0;
        end
        if (steps) begin
            {previous_q, final_q} <= {s_data, payload};
            if (is_leading) leading_beats_q <= leading_beats_q - 1'b1;
        end
        passing_q <= begins || (passing_q && !passes_final);
        finishing_q <= passes_final || (finishing_q && !label_ready);
        if (rst) {passing_q, finishing_q} <= 2'b00;
    end

    ldpc_skid #(.WIDTH(32 + 1 + ITEMS)) u_port (
        .clk(clk),
        .rst(rst),
        .in_valid(finishes || (passing_q && s_valid && !is_leading && !is_final)),
        .in_ready(has_room),
        .in_data({s_user[31:16], status, finishing_q, finishing_q ? final_q : payload}),
        .out_valid(m_valid),
        .out_ready(m_ready),
        .out_data({m_user, m_last, m_data})
    );
endmodule
