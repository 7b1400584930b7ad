// Says where each of a frame's sent bits is in the core's stream of bits, in the order of sending.
//
// A step covers the lanes of one beat that are set in `step_lanes`: lane l is at `step_position` + l. Without an
// interleaver a step is a whole beat, except within two beats of the fillers, the circle's end or the frame's end,
// and in the beat after. There, and with an interleaver, it is one lane. Padding gets a step without a lane.
//
// The first step is valid 4 clocks after `start`. The plan, as ldpc_frame_plan gives it, holds until the last one.
module ldpc_buffer_walk #(
    parameter integer ITEMS = 8,          // lanes of a beat
    parameter integer LEADING_ZEROS = 0,  // bits of a shortened code's stream that come before its buffer
    parameter integer PADDING = 0         // bits at the end of a shortened code's buffer that its stream lacks
) (
    input  wire             clk,
    input  wire             clear,  // abandons the frame
    input  wire             start,
    input  wire [23:0]      sent_bits,
    input  wire [3:0]       qm,
    input  wire [15:0]      circle_bits,
    input  wire [15:0]      first_index,
    input  wire [15:0]      stride,
    input  wire [15:0]      filler_start,
    input  wire [15:0]      gap_bits,
    input  wire [15:0]      buffer_bits,
    input  wire             shortened,
    output reg              step_valid,
    input  wire             step_ready,
    output reg  [15:0]      step_position,
    output reg  [ITEMS-1:0] step_lanes,
    output reg              step_ends_beat,
    output reg              step_ends_frame
);
    localparam integer LANE_BITS = ITEMS > 1 ? $clog2(ITEMS) : 1;
    localparam integer LAST_LANE = ITEMS - 1;
    localparam integer TWO_BEATS = 2 * ITEMS;
    localparam integer END_MARGIN = TWO_BEATS + PADDING;

    // Constants of the frame. The three that can be negative have a sign bit.
    reg        starting_q, interleaved_q, has_gap_q;
    reg [15:0] last_index_q, last_beat_index_q, padding_start_q;
    reg [16:0] stride_back_q, end_limit_q, gap_limit_q;
    always @(posedge clk) begin
        starting_q <= start && !clear;
        interleaved_q <= qm != 1;
        has_gap_q <= gap_bits != 0;
        last_index_q <= circle_bits - 1'b1;
        last_beat_index_q <= circle_bits - ITEMS[15:0];
        padding_start_q <= buffer_bits - PADDING[15:0];
        stride_back_q <= {1'b0, stride} - {1'b0, circle_bits};
        end_limit_q <= {1'b0, circle_bits} - END_MARGIN[16:0];
        gap_limit_q <= {1'b0, filler_start} - TWO_BEATS[16:0];
    end

    // Stage 1 walks the circle: down a column of the interleaver, and on to the top of the next.
    reg                 walking_q, whole_q, last_row_q;
    reg [15:0]          top_index_q, index_q;
    reg [3:0]           rows_left_q;
    reg [LANE_BITS-1:0] lane_q;
    reg [23:0]          bits_left_q;

    wire        advances = !step_valid || step_ready;
    wire [15:0] step_bits = whole_q ? ITEMS[15:0] : 16'd1;
    wire        wraps = whole_q ? top_index_q == last_beat_index_q : top_index_q == last_index_q;
    wire [15:0] next_top_index = wraps ? 16'd0 : top_index_q + step_bits;
    wire [16:0] wrapped_index = {1'b0, index_q} + stride_back_q;
    wire        ends_frame = bits_left_q == {8'b0, step_bits};
    wire        ends_beat = whole_q || ends_frame || lane_q == LAST_LANE[LANE_BITS-1:0];
    // Room for two beats from here leaves room for a whole one after this step.
    wire is_before_gap = !gap_limit_q[16] && top_index_q <= gap_limit_q[15:0];
    wire clears_gap = !has_gap_q || is_before_gap || top_index_q >= filler_start;
    wire clears_end = !end_limit_q[16] && top_index_q <= end_limit_q[15:0] && bits_left_q >= TWO_BEATS[23:0];
    wire has_room = !interleaved_q && clears_gap && clears_end;

    always @(posedge clk) begin
        if (walking_q && advances) begin
            if (last_row_q) top_index_q <= next_top_index;
            index_q <= last_row_q ? next_top_index : wrapped_index[16] ? index_q + stride : wrapped_index[15:0];
            rows_left_q <= last_row_q ? qm : rows_left_q - 1'b1;
            last_row_q <= last_row_q ? !interleaved_q : rows_left_q == 2;
            bits_left_q <= bits_left_q - {8'b0, step_bits};
            whole_q <= ends_beat && has_room;
        end
        if (start) begin
            {top_index_q, index_q} <= {2{first_index}};
            {rows_left_q, last_row_q} <= {qm, qm == 1};
            bits_left_q <= sent_bits;
        end
        if (start || (walking_q && advances)) lane_q <= (lane_q + 1'b1) & {LANE_BITS{!start && !ends_beat}};
        if (starting_q) whole_q <= has_room;
        walking_q <= !clear && (starting_q || (walking_q && !(advances && ends_frame)));
    end

    // Stage 2 steps over the fillers, and stage 3 moves to the core's stream and to lane 0.
    reg                 placed_q, placed_whole_q, placed_ends_beat_q, placed_ends_frame_q;
    reg [15:0]          position_q;
    reg [LANE_BITS-1:0] placed_lane_q;

    wire [15:0] leading_zeros = shortened ? LEADING_ZEROS[15:0] : 16'd0;
    wire        is_padding = PADDING != 0 && shortened && position_q >= padding_start_q;

    integer lane;
    always @(posedge clk) begin
        if (advances) begin
            {placed_whole_q, placed_lane_q} <= {whole_q, lane_q};
            {placed_ends_beat_q, placed_ends_frame_q} <= {ends_beat, ends_frame};
            position_q <= index_q >= filler_start ? index_q + gap_bits : index_q;

            {step_ends_beat, step_ends_frame} <= {placed_ends_beat_q, placed_ends_frame_q};
            step_position <= position_q + leading_zeros - {{16-LANE_BITS{1'b0}}, placed_lane_q};
            for (lane = 0; lane < ITEMS; lane = lane + 1)
                step_lanes[lane] <= !is_padding && (placed_whole_q || placed_lane_q == lane[LANE_BITS-1:0]);
        end
        if (clear || advances) {placed_q, step_valid} <= {walking_q, placed_q} & {2{!clear}};
    end
endmodule
