// Works through the jobs. A job is one iteration's decisions, at rest in their buffer, so its syndrome is a true one.
//
// It runs the code's rows of the step table, once for each part: first the layers' rows, whose sums must be zero, and then
// the message's rows, whose words go to the output memory. The first failed layer ends the job, unless it is the frame's
// final one. A job that runs to its end finishes the frame. Later jobs of a finished frame are dropped.
module ldpc_checker #(
    parameter integer CODES = 1,          // that a frame can name
    parameter integer SLOTS = 3,          // frames that are decoded at once
    parameter integer PAGE_BITS = 2,      // of a frame's page
    parameter integer ROW_BITS = 5,       // of a row of the step table
    parameter integer PART_BITS = 1,      // of a part's number; at most OUT_WORD_BITS
    parameter integer OUT_WORD_BITS = 2,  // of a word's address in the output memory
    parameter integer TABLE_CLOCKS = 2,   // from `row` to row_last
    parameter integer SUM_CLOCKS = 7,     // from `row` to that row's sum
    parameter integer TEST_CLOCKS = 2,    // from a sum to `nonzero`
    parameter [32*CODES-1:0] FIRST_ROW_OF = 0,  // each code's rows of the step table
    parameter [32*CODES-1:0] FIRST_MESSAGE_ROW_OF = 18,
    parameter [32*CODES-1:0] LAST_ROW_OF = 20,
    parameter [32*CODES-1:0] LAST_PART_OF = 1,  // each code's parts, less one
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1,  // derived
    parameter integer SLOT_BITS = SLOTS > 1 ? $clog2(SLOTS) : 1   // derived
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire                     job_valid,      // pulse, before the job's decisions are complete
    input  wire [SLOT_BITS-1:0]     job_slot,
    input  wire                     job_buffer,
    input  wire [PAGE_BITS-1:0]     job_page,
    input  wire [CODE_BITS-1:0]     job_code,
    input  wire [1:0]               job_serial,
    input  wire [7:0]               job_iteration,  // counted from 0
    input  wire                     job_final,
    input  wire [ROW_BITS-1:0]      job_last_row,   // of the layers that the frame runs
    input  wire                     job_written,    // pulse, when the oldest such job's decisions are complete
    output reg  [2*SLOTS-1:0]       jobs_checked,   // this and the next: see the dispatcher
    output reg  [2*SLOTS-1:0]       finished_serial,
    // The job at hand.
    output wire [SLOT_BITS-1:0]     slot,
    output wire                     buffer,
    output wire [PAGE_BITS-1:0]     page,
    output wire [CODE_BITS-1:0]     code,
    output reg  [PART_BITS-1:0]     last_part,
    output reg  [ROW_BITS-1:0]      row,
    output wire                     row_valid,      // these two and row_last come TABLE_CLOCKS after `row`
    output wire [PART_BITS-1:0]     row_part,
    input  wire                     row_last,
    output wire                     restarts,       // the clock before a sum's first row is in it
    input  wire                     nonzero,
    output wire                     store,          // with the sum
    output reg  [OUT_WORD_BITS-1:0] store_word,
    output reg                      finishes,       // pulse: the frame's message, `iterations` and `failed` stand
    output reg  [7:0]               iterations,
    output reg                      failed
);
    localparam integer SLOT_AT      = 0;
    localparam integer BUFFER_AT    = SLOT_AT + SLOT_BITS;
    localparam integer PAGE_AT      = BUFFER_AT + 1;
    localparam integer SERIAL_AT    = PAGE_AT + PAGE_BITS;
    localparam integer ITERATION_AT = SERIAL_AT + 2;
    localparam integer FINAL_AT     = ITERATION_AT + 8;
    localparam integer LAST_ROW_AT  = FINAL_AT + 1;
    localparam integer CODE_AT      = LAST_ROW_AT + ROW_BITS;
    localparam integer JOB_BITS     = CODE_AT + CODE_BITS;

    wire [JOB_BITS-1:0] new_job, next_job;
    reg  [JOB_BITS-1:0] job_q;
    assign new_job[SLOT_AT +: SLOT_BITS]    = job_slot;
    assign new_job[BUFFER_AT]               = job_buffer;
    assign new_job[PAGE_AT +: PAGE_BITS]    = job_page;
    assign new_job[SERIAL_AT +: 2]          = job_serial;
    assign new_job[ITERATION_AT +: 8]       = job_iteration;
    assign new_job[FINAL_AT]                = job_final;
    assign new_job[LAST_ROW_AT +: ROW_BITS] = job_last_row;
    assign new_job[CODE_AT +: CODE_BITS]    = job_code;
    assign slot   = SLOTS == 1 ? 0 : job_q[SLOT_AT +: SLOT_BITS];
    assign buffer = job_q[BUFFER_AT];
    assign page   = job_q[PAGE_AT +: PAGE_BITS];
    assign code   = CODES == 1 ? 0 : job_q[CODE_AT +: CODE_BITS];

    // A job goes: idle, starting, running, ending.
    reg [$clog2(2*SLOTS+1)-1:0] written_q;  // jobs that may start
    reg  idle_q, starting_q, running_q, ending_q;
    wire queued;
    wire takes = idle_q && queued && written_q != 0;
    ldpc_fifo #(.WIDTH(JOB_BITS), .DEPTH(2 * SLOTS)) u_jobs (
        .clk(clk),
        .rst(rst),
        .push(job_valid),
        .in_data(new_job),
        .out_valid(queued),
        .out_ready(starting_q),
        .out_data(next_job)
    );

    wire [ROW_BITS-1:0]  first_row, first_message_row, last_message_row;
    wire [PART_BITS-1:0] code_last_part;
    ldpc_setting #(.CODES(CODES), .WIDTH(ROW_BITS), .VALUES(FIRST_ROW_OF))
        u_first_row (.clk(clk), .code(next_job[CODE_AT +: CODE_BITS]), .value(first_row));
    ldpc_setting #(.CODES(CODES), .WIDTH(ROW_BITS), .VALUES(FIRST_MESSAGE_ROW_OF))
        u_first_message_row (.clk(clk), .code(code), .value(first_message_row));
    ldpc_setting #(.CODES(CODES), .WIDTH(ROW_BITS), .VALUES(LAST_ROW_OF))
        u_last_message_row (.clk(clk), .code(code), .value(last_message_row));
    ldpc_per_code #(.CODES(CODES), .WIDTH(PART_BITS), .VALUES(LAST_PART_OF))
        u_last_part (.code(code), .value(code_last_part));

    // A lap is the layers' rows, or the message's, for one part.
    reg                 fetching_q, in_message_q, ends_lap_q, is_short_lap_q;
    reg [PART_BITS-1:0] part_q;
    reg [ROW_BITS-1:0]  lap_first_q, lap_second_last_q;
    wire [ROW_BITS-1:0] last_row = job_q[LAST_ROW_AT +: ROW_BITS];
    wire is_last_part = LAST_PART_OF == 0 || part_q == last_part;
    always @(posedge clk) begin
        row <= ends_lap_q ? lap_first_q : row + 1'b1;
        ends_lap_q <= ends_lap_q ? is_short_lap_q : row == lap_second_last_q;
        if (ends_lap_q) part_q <= is_last_part ? 0 : part_q + 1'b1;
        if (ends_lap_q && is_last_part) begin
            {row, lap_first_q, lap_second_last_q} <= {first_message_row, first_message_row, last_message_row - 1'b1};
            {ends_lap_q, is_short_lap_q} <= {2{first_message_row == last_message_row}};
            in_message_q <= 1'b1;
        end
        fetching_q <= fetching_q && running_q && !(ends_lap_q && is_last_part && in_message_q);
        if (starting_q) begin
            {row, lap_first_q, lap_second_last_q} <= {first_row, first_row, last_row - 1'b1};
            {ends_lap_q, is_short_lap_q} <= {2{first_row == last_row}};
            {fetching_q, in_message_q, part_q, last_part} <= {2'b10, {PART_BITS{1'b0}}, code_last_part};
        end
    end

    // Whatever is in flight when a job ends is forgotten.
    wire row_in_message, row_ends_lap, adds_on, store_ends_lap, tests, ends;
    ldpc_delay #(.WIDTH(1), .CLOCKS(TABLE_CLOCKS)) u_row_valid (
        .clk(clk),
        .clear(rst || !running_q),
        .in(fetching_q),
        .out(row_valid)
    );
    ldpc_delay #(.WIDTH(2 + PART_BITS), .CLOCKS(TABLE_CLOCKS)) u_row (
        .clk(clk),
        .clear(1'b0),
        .in({in_message_q, ends_lap_q, LAST_PART_OF == 0 ? {PART_BITS{1'b0}} : part_q}),
        .out({row_in_message, row_ends_lap, row_part})
    );
    ldpc_delay #(.WIDTH(3), .CLOCKS(SUM_CLOCKS - TABLE_CLOCKS)) u_at_sum (
        .clk(clk),
        .clear(!running_q),
        .in({row_valid && !row_last, row_valid && row_in_message, row_ends_lap}),
        .out({adds_on, store, store_ends_lap})
    );
    ldpc_delay #(.WIDTH(1), .CLOCKS(SUM_CLOCKS - TABLE_CLOCKS + TEST_CLOCKS)) u_tests (
        .clk(clk),
        .clear(!running_q),
        .in(row_valid && row_last && !row_in_message),
        .out(tests)
    );
    ldpc_delay #(.WIDTH(1), .CLOCKS(SUM_CLOCKS + TEST_CLOCKS)) u_ends (
        .clk(clk),
        .clear(!running_q),
        .in(fetching_q && ends_lap_q && is_last_part && in_message_q),
        .out(ends)
    );
    assign restarts = !adds_on;

    wire is_dropped = finished_serial[2*slot +: 2] == job_q[SERIAL_AT +: 2];
    wire gives_up = failed && !job_q[FINAL_AT];
    wire [OUT_WORD_BITS:0] stride = {{OUT_WORD_BITS-PART_BITS+1{1'b0}}, last_part};
    wire unused = stride[OUT_WORD_BITS];
    reg  [OUT_WORD_BITS-1:0] next_lap_word_q;

    integer index;
    always @(posedge clk) begin
        if (job_written != starting_q) written_q <= starting_q ? written_q - 1'b1 : written_q + 1'b1;
        if (idle_q) job_q <= next_job;
        idle_q <= ending_q || (idle_q && !takes);
        starting_q <= takes;
        running_q <= starting_q ? !is_dropped : running_q && !ends && !gives_up;
        ending_q <= starting_q ? is_dropped : running_q && (ends || gives_up);
        finishes <= running_q && ends && !gives_up;

        iterations <= job_q[ITERATION_AT +: 8] + 1'b1;
        failed <= !starting_q && (failed || (tests && nonzero));
        // The parts of a block column are adjacent words.
        if (store) store_word <= store_word + stride[OUT_WORD_BITS-1:0] + 1'b1;
        if (LAST_PART_OF != 0 && store && store_ends_lap) {store_word, next_lap_word_q} <= {next_lap_word_q, next_lap_word_q + 1'b1};
        if (starting_q) begin
            store_word <= 0;
            next_lap_word_q <= 1;
        end

        for (index = 0; index < SLOTS; index = index + 1)
            if (slot == index[SLOT_BITS-1:0]) begin
                if (ending_q) jobs_checked[2*index +: 2] <= jobs_checked[2*index +: 2] + 1'b1;
                if (finishes) finished_serial[2*index +: 2] <= job_q[SERIAL_AT +: 2];
            end

        if (rst) begin
            {idle_q, starting_q, running_q, ending_q, finishes} <= 5'b10000;
            {written_q, jobs_checked, finished_serial} <= 0;
        end
    end
endmodule
