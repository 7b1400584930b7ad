// Turns a packet's bytes into one AXI4-Stream frame for a core, and the core's frame back into bytes.
//
// In:  the payload, then one transfer with in_end and no data. A full beat waits for the next transfer,
//      which tells whether it is the last. A packet of any length, even none, makes exactly one frame.
// Out: every beat, low byte first, and after the last its tuser.
module ldpc_shell_port #(
    parameter integer IN_BYTES = 2,
    parameter integer OUT_BYTES = 1
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire [7:0]             in_data,
    input  wire                   in_end,
    input  wire                   in_valid,
    output wire                   in_ready,
    output wire [7:0]             out_data,
    output wire                   out_last,
    output wire                   out_valid,
    input  wire                   out_ready,
    output reg  [8*IN_BYTES-1:0]  s_axis_tdata,
    output wire                   s_axis_tlast,
    output wire                   s_axis_tvalid,
    input  wire                   s_axis_tready,
    input  wire [8*OUT_BYTES-1:0] m_axis_tdata,
    input  wire [31:0]            m_axis_tuser,
    input  wire                   m_axis_tlast,
    input  wire                   m_axis_tvalid,
    output wire                   m_axis_tready
);
    localparam integer FILLED_BITS = $clog2(IN_BYTES + 1);
    localparam integer SENT_BITS = $clog2(OUT_BYTES + 4);
    localparam integer LAST_DATA_BYTE = OUT_BYTES - 1;
    localparam integer LAST_USER_BYTE = OUT_BYTES + 3;

    reg  [FILLED_BITS-1:0] filled_q;
    wire                   full = filled_q == IN_BYTES[FILLED_BITS-1:0];
    wire [8*IN_BYTES+7:0]  shifted = {in_data, s_axis_tdata};
    wire                   unused = |shifted[7:0];
    assign s_axis_tvalid = in_valid && (full || in_end);
    assign s_axis_tlast = in_end;
    assign in_ready = s_axis_tready || !(full || in_end);

    always @(posedge clk) begin
        if (in_valid && in_ready) begin
            s_axis_tdata <= shifted[8*IN_BYTES+7:8];
            filled_q <= in_end ? 0 : full ? 1 : filled_q + 1'b1;
        end
        if (rst) filled_q <= 0;
    end

    // The core holds its beat until the last byte has gone, so no copy is needed.
    reg  [SENT_BITS-1:0]    sent_q;
    wire [8*OUT_BYTES+31:0] beat = {m_axis_tuser, m_axis_tdata};
    wire                    beat_ends = m_axis_tlast ? out_last : sent_q == LAST_DATA_BYTE[SENT_BITS-1:0];
    assign out_data = beat[{sent_q, 3'b000} +: 8];
    assign out_last = sent_q == LAST_USER_BYTE[SENT_BITS-1:0];
    assign out_valid = m_axis_tvalid;
    assign m_axis_tready = out_ready && beat_ends;

    always @(posedge clk) begin
        if (out_valid && out_ready) sent_q <= beat_ends ? 0 : sent_q + 1'b1;
        if (rst) sent_q <= 0;
    end
endmodule
