// Shares the datapath between SLOTS frames. The slots get one layer each, round robin, so that one frame's
// posteriors are written back while the others read theirs.
//
// Their states circle in a ring that moves on `advance`, after which the head's layer appears on layer_*.
// When an iteration's decisions need checking, its last layer submits them as a job for the checker. The frame does not
// wait for the verdict: it goes on until the checker finishes it, or to its limit. A slot has two decision buffers,
// so it waits only while two of its jobs are unchecked.
module ldpc_dispatcher #(
    parameter integer CODES = 1,        // that a frame can name
    parameter integer SLOTS = 3,        // frames that are decoded at once
    parameter integer PAGES = 4,        // frames take the pages in turn
    parameter integer LAYER_BITS = 2,   // of a row of the layer table, which serves all layers of a block row
    parameter integer PART_BITS = 1,    // of a part's number
    parameter [0:0] SKIPS = 0,          // 1 if frame_skipped can be other than zero
    parameter [0:0] PART_BY_PART = 0,   // 1: every block row's part 0, then every part 1; 0: one block row's parts, then the next's
    parameter [32*CODES-1:0] FIRST_LAYER_OF = 0,  // each code's rows of the layer table
    parameter [32*CODES-1:0] LAST_LAYER_OF = 3,
    parameter [32*CODES-1:0] LAST_PART_OF = 1,    // each code's parts, less one
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1,  // derived
    parameter integer SLOT_BITS = SLOTS > 1 ? $clog2(SLOTS) : 1,  // derived
    parameter integer PAGE_BITS = $clog2(PAGES)                   // derived
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  advance,
    // Loaded frames, in page order.
    input  wire                  frame_valid,
    output wire                  frame_ready,
    input  wire [CODE_BITS-1:0]  frame_code,
    input  wire [7:0]            frame_limit,    // of iterations: at least 1
    input  wire                  frame_stops_early,
    input  wire [LAYER_BITS-1:0] frame_skipped,  // the last rows of the layer table that it leaves out
    // From the checker, two bits a slot.
    input  wire [2*SLOTS-1:0]    jobs_checked,     // counts modulo 4
    input  wire [2*SLOTS-1:0]    finished_serial,  // of the last frame whose result is known
    output reg                   layer_valid,
    output reg                   layer_idle,       // the slot has no frame at all
    output reg  [LAYER_BITS-1:0] layer_row,
    output reg  [PART_BITS-1:0]  layer_part,
    output reg  [SLOT_BITS-1:0]  layer_slot,
    output reg  [PAGE_BITS-1:0]  layer_page,
    output reg  [CODE_BITS-1:0]  layer_code,
    output reg  [1:0]            layer_serial,     // numbers the slot's frames, modulo 4
    output reg  [7:0]            layer_iteration,  // counted from 0
    output reg  [1:0]            layer_third,      // the iteration modulo 3
    output reg                   layer_final,      // the iteration is the frame's last
    output reg                   layer_buffer,     // which of the slot's two decision buffers it fills
    output reg                   layer_submits
);
    localparam [PAGE_BITS-1:0] LAST_PAGE = PAGES[PAGE_BITS-1:0] - 1'b1;

    // The next frame, with its code's constants.
    wire [LAYER_BITS-1:0] code_first_layer, code_last_layer;
    wire [PART_BITS-1:0]  code_last_part;
    ldpc_per_code #(.CODES(CODES), .WIDTH(LAYER_BITS), .VALUES(FIRST_LAYER_OF))
        u_first_layer (.code(frame_code), .value(code_first_layer));
    ldpc_per_code #(.CODES(CODES), .WIDTH(LAYER_BITS), .VALUES(LAST_LAYER_OF))
        u_last_layer (.code(frame_code), .value(code_last_layer));
    ldpc_per_code #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(LAST_PART_OF))
        u_last_part (.code(frame_code), .value(code_last_part));

    reg                  next_valid_q, next_stops_early_q;
    reg [CODE_BITS-1:0]  next_code_q;
    reg [PAGE_BITS-1:0]  next_page_q;
    reg [LAYER_BITS-1:0] next_first_layer_q, next_last_layer_q;
    reg [PART_BITS-1:0]  next_last_part_q;
    reg [7:0]            next_limit_q;
    assign frame_ready = !next_valid_q;

    // A slot's state. A reset clears the fields below CODE_AT.
    localparam integer ACTIVE_AT          = 0;
    localparam integer SERIAL_AT          = ACTIVE_AT + 1;
    localparam integer SUBMITTED_AT       = SERIAL_AT + 2;  // counts its jobs, modulo 4
    localparam integer CODE_AT            = SUBMITTED_AT + 2;
    localparam integer PAGE_AT            = CODE_AT + CODE_BITS;
    localparam integer STOPS_EARLY_AT     = PAGE_AT + PAGE_BITS;
    localparam integer FIRST_LAYER_AT     = STOPS_EARLY_AT + 1;
    localparam integer LAST_LAYER_AT      = FIRST_LAYER_AT + LAYER_BITS;
    localparam integer LAST_PART_AT       = LAST_LAYER_AT + LAYER_BITS;
    localparam integer LAYER_AT           = LAST_PART_AT + PART_BITS;
    localparam integer PART_AT            = LAYER_AT + LAYER_BITS;
    localparam integer ITERATION_AT       = PART_AT + PART_BITS;
    localparam integer THIRD_AT           = ITERATION_AT + 8;
    localparam integer ITERATIONS_LEFT_AT = THIRD_AT + 2;  // with this one
    localparam integer IS_LAST_LAYER_AT   = ITERATIONS_LEFT_AT + 8;
    localparam integer IS_LAST_PART_AT    = IS_LAST_LAYER_AT + 1;
    localparam integer IS_FINAL_AT        = IS_LAST_PART_AT + 1;
    localparam integer STATE_BITS         = IS_FINAL_AT + 1;

    reg  [SLOTS*STATE_BITS-1:0] ring_q;
    reg  [SLOT_BITS-1:0]        slot_q, next_slot_q;
    reg                         has_frame_q, buffers_full_q;  // the head's; they are one advance old, which only delays it
    wire [STATE_BITS-1:0]       head = ring_q[STATE_BITS-1:0];

    // What all frames have in common need not circle.
    wire [LAYER_BITS-1:0] first_layer = CODES == 1 ? code_first_layer : head[FIRST_LAYER_AT +: LAYER_BITS];
    wire [LAYER_BITS-1:0] last_layer = CODES == 1 && !SKIPS ? code_last_layer : head[LAST_LAYER_AT +: LAYER_BITS];
    wire [PART_BITS-1:0]  last_part = CODES == 1 ? code_last_part : head[LAST_PART_AT +: PART_BITS];
    wire                  is_last_part = LAST_PART_OF == 0 || head[IS_LAST_PART_AT];
    wire [LAYER_BITS-1:0] following_layer = head[LAYER_AT +: LAYER_BITS] + 1'b1;
    wire [PART_BITS-1:0]  following_part = head[PART_AT +: PART_BITS] + 1'b1;

    wire runs = has_frame_q && !buffers_full_q;
    wire ends_iteration = runs && head[IS_LAST_LAYER_AT] && is_last_part;
    wire submits = ends_iteration && (head[STOPS_EARLY_AT] || head[IS_FINAL_AT]);
    wire is_free = !has_frame_q || (ends_iteration && head[IS_FINAL_AT]);
    wire admits = is_free && next_valid_q;

    reg [STATE_BITS-1:0] tail;
    always @* begin
        tail = head;
        if (!buffers_full_q && (PART_BY_PART || is_last_part)) begin
            tail[LAYER_AT +: LAYER_BITS] = head[IS_LAST_LAYER_AT] ? first_layer : following_layer;
            tail[IS_LAST_LAYER_AT] = head[IS_LAST_LAYER_AT] ? first_layer == last_layer : following_layer == last_layer;
        end
        if (!buffers_full_q && (!PART_BY_PART || head[IS_LAST_LAYER_AT])) begin
            tail[PART_AT +: PART_BITS] = is_last_part ? 0 : following_part;
            tail[IS_LAST_PART_AT] = is_last_part ? last_part == 0 : following_part == last_part;
        end
        if (!buffers_full_q && head[IS_LAST_LAYER_AT] && is_last_part) begin
            tail[ITERATION_AT +: 8] = head[ITERATION_AT +: 8] + 1'b1;
            tail[THIRD_AT +: 2] = {head[THIRD_AT], head[THIRD_AT +: 2] == 2'd0};
            tail[ITERATIONS_LEFT_AT +: 8] = head[ITERATIONS_LEFT_AT +: 8] - 1'b1;
            tail[IS_FINAL_AT] = head[ITERATIONS_LEFT_AT +: 8] == 8'd2;
        end
        if (is_free) begin
            tail[CODE_AT +: CODE_BITS] = next_code_q;
            tail[PAGE_AT +: PAGE_BITS] = next_page_q;
            tail[STOPS_EARLY_AT] = next_stops_early_q;
            tail[FIRST_LAYER_AT +: LAYER_BITS] = next_first_layer_q;
            tail[LAST_LAYER_AT +: LAYER_BITS] = next_last_layer_q;
            tail[LAST_PART_AT +: PART_BITS] = next_last_part_q;
            tail[LAYER_AT +: LAYER_BITS] = next_first_layer_q;
            tail[PART_AT +: PART_BITS] = 0;
            tail[ITERATION_AT +: 8] = 8'd0;
            tail[THIRD_AT +: 2] = 2'd0;
            tail[ITERATIONS_LEFT_AT +: 8] = next_limit_q;
            tail[IS_LAST_LAYER_AT] = next_first_layer_q == next_last_layer_q;
            tail[IS_LAST_PART_AT] = next_last_part_q == 0;
            tail[IS_FINAL_AT] = next_limit_q == 8'd1;
        end
        tail[ACTIVE_AT] = !is_free || next_valid_q;
        tail[SERIAL_AT +: 2] = head[SERIAL_AT +: 2] ^ {admits && head[SERIAL_AT], admits};
        tail[SUBMITTED_AT +: 2] = head[SUBMITTED_AT +: 2] ^ {submits && head[SUBMITTED_AT], submits};
    end

    wire [(SLOTS+1)*STATE_BITS-1:0] turning = {tail, ring_q};
    wire [SLOTS*STATE_BITS-1:0]     next_ring = turning[STATE_BITS +: SLOTS*STATE_BITS];
    wire unused = |turning[STATE_BITS-1:0];

    integer slot;
    always @(posedge clk) begin
        if (frame_ready) begin
            {next_valid_q, next_code_q, next_limit_q} <= {frame_valid, frame_code, frame_limit};
            {next_stops_early_q, next_first_layer_q, next_last_part_q} <= {frame_stops_early, code_first_layer, code_last_part};
            next_last_layer_q <= code_last_layer - frame_skipped;
            if (frame_valid) next_page_q <= next_page_q == LAST_PAGE ? 0 : next_page_q + 1'b1;
        end
        if (advance) begin
            ring_q <= next_ring;
            slot_q <= next_slot_q;
            next_slot_q <= next_slot_q == SLOTS[SLOT_BITS-1:0] - 1'b1 ? 0 : next_slot_q + 1'b1;
            has_frame_q <= next_ring[ACTIVE_AT] && next_ring[SERIAL_AT +: 2] != finished_serial[2*next_slot_q +: 2];
            buffers_full_q <= (next_ring[SUBMITTED_AT +: 2] ^ jobs_checked[2*next_slot_q +: 2]) == 2'd2;
            if (admits) next_valid_q <= 1'b0;

            {layer_valid, layer_idle, layer_submits} <= {runs, !has_frame_q, submits};
            layer_row <= head[LAYER_AT +: LAYER_BITS];
            layer_part <= LAST_PART_OF == 0 ? 0 : head[PART_AT +: PART_BITS];
            layer_slot <= SLOTS == 1 ? 0 : slot_q;
            layer_page <= head[PAGE_AT +: PAGE_BITS];
            layer_code <= CODES == 1 ? 0 : head[CODE_AT +: CODE_BITS];
            layer_serial <= head[SERIAL_AT +: 2];
            layer_iteration <= head[ITERATION_AT +: 8];
            layer_third <= head[THIRD_AT +: 2];
            layer_final <= head[IS_FINAL_AT];
            layer_buffer <= head[SUBMITTED_AT];
        end
        if (rst) begin
            for (slot = 0; slot < SLOTS; slot = slot + 1) ring_q[slot*STATE_BITS +: CODE_AT] <= 0;
            slot_q <= SLOTS[SLOT_BITS-1:0] - 1'b1;
            next_page_q <= LAST_PAGE;
            {next_slot_q, has_frame_q, buffers_full_q} <= 0;
            {next_valid_q, layer_valid, layer_idle} <= 3'b000;
        end
    end

    ldpc_assert #(.DUTY("a frame has an iteration, and keeps a layer")) u_frame (
        .clk(clk),
        .rst(rst),
        .holds(!frame_valid || (frame_limit != 8'd0 && {1'b0, frame_skipped} <= {1'b0, code_last_layer - code_first_layer}))
    );
endmodule
