// Reorders the parity of a code with a hidden quasi-cyclic form, within a stream of ITEMS items a clock.
//
// The parity is a matrix of Z rows and q columns. The user's streams have it row by row, and the cores column by column:
//
//   Z = 3, q = 2:   user  0 1 2 3 4 5   core  0 2 4 1 3 5
//
// The message passes unchanged, as does the whole frame of any other code. The parity is then written whole, and then
// read. ITEMS rows are a band, and the item in row t and column r is in bank (t + r) mod ITEMS, at q * (t div ITEMS) + r.
// So the items of a packet lie in different banks, in either order.
//
// The caller owes `clear` before each frame, and `code` steady from the clock after that. The first packet is taken in
// the third clock after `clear`, and one that passes is offered three clocks after it was taken. As on any
// stream, a packet must stay until it is taken: one in which a row ends is read in more than one clock.
module ldpc_transposer #(
    parameter integer CODES = 1,           // entries of each list
    parameter integer ITEM_BITS = 5,       // bits in an item
    parameter integer ITEMS = 3,           // in a packet; divides each Z that is transposed
    parameter [0:0]   TO_USER = 0,         // 1 takes the cores' order and gives the user's
    parameter integer SHIFTER_CLOCKS = 1,  // of a shifter of ITEMS lanes
    parameter [32*CODES-1:0] PASSING_OF = 4,    // the packets before the parity
    parameter [32*CODES-1:0] COLUMNS_OF = 4,    // q, or 0 for a code that passes whole
    parameter [32*CODES-1:0] LAST_BAND_OF = 1,  // Z / ITEMS - 1
    parameter integer CODE_BITS = CODES > 1 ? $clog2(CODES) : 1  // derived
) (
    input  wire                       clk,
    input  wire                       clear,
    input  wire [CODE_BITS-1:0]       code,
    input  wire                       in_valid,
    output wire                       in_ready,
    input  wire [ITEMS*ITEM_BITS-1:0] in_data,
    input  wire                       in_last,
    output wire                       out_valid,
    input  wire                       out_ready,
    output wire [ITEMS*ITEM_BITS-1:0] out_data,
    output wire                       out_last
);
    // The largest over the codes of (a + 1) * b, and at least `least`.
    function automatic integer largest(input [32*CODES-1:0] a, input [32*CODES-1:0] b, input integer least);
        integer index;
        begin
            largest = least;
            for (index = 0; index < CODES; index = index + 1)
                if ((a[32*index +: 32] + 1) * b[32*index +: 32] > largest)
                    largest = (a[32*index +: 32] + 1) * b[32*index +: 32];
        end
    endfunction

    function automatic [32*CODES-1:0] bank_steps(input [32*CODES-1:0] columns_of);
        integer index;
        for (index = 0; index < CODES; index = index + 1)
            bank_steps[32*index +: 32] = (ITEMS + 1 - columns_of[32*index +: 32] % ITEMS) % ITEMS;
    endfunction

    localparam integer REACH = largest(0, COLUMNS_OF, 1) + ITEMS;
    localparam integer DEPTH = largest(LAST_BAND_OF, COLUMNS_OF, REACH + 1);
    localparam integer BANDS = largest(LAST_BAND_OF, {CODES{32'd1}}, 1);
    localparam integer PASSING_BITS = $clog2(largest(PASSING_OF, {CODES{32'd1}}, 2));
    localparam integer COLUMN_BITS = $clog2(REACH + 1);
    localparam integer ADDRESS_BITS = $clog2(DEPTH);
    localparam integer BAND_BITS = BANDS > 1 ? $clog2(BANDS) : 1;
    localparam integer BANK_BITS = ITEMS > 1 ? $clog2(ITEMS) : 1;
    localparam integer READ_CLOCKS = SHIFTER_CLOCKS + 4;
    // A read cannot stall, so it starts only if the queue will have room. `room_q` is a clock late.
    localparam integer QUEUE_DEPTH = 16;
    localparam [4:0]   MOST_OWED = QUEUE_DEPTH[4:0] - 5'd2;

    wire [PASSING_BITS-1:0] passing_packets;
    wire [COLUMN_BITS-1:0]  columns;
    wire [BAND_BITS-1:0]    last_band;
    wire [BANK_BITS-1:0]    bank_step;
    ldpc_setting #(.CODES(CODES), .WIDTH(PASSING_BITS), .VALUES(PASSING_OF)) u_passing_packets (
        .clk(clk),
        .code(code),
        .value(passing_packets)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(COLUMN_BITS), .VALUES(COLUMNS_OF)) u_columns (
        .clk(clk),
        .code(code),
        .value(columns)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(BAND_BITS), .VALUES(LAST_BAND_OF)) u_last_band (
        .clk(clk),
        .code(code),
        .value(last_band)
    );
    ldpc_setting #(.CODES(CODES), .WIDTH(BANK_BITS), .VALUES(bank_steps(COLUMNS_OF))) u_bank_step (
        .clk(clk),
        .code(code),
        .value(bank_step)
    );

    // A frame goes: cleared, starting, passing, writing, reading.
    reg       cleared_q, starting_q, passing_q, writing_q, reading_q, room_q;
    reg [4:0] owed_q;  // packets that are in the queue or on their way

    wire [ADDRESS_BITS-1:0] row_address, column_address;
    wire [BANK_BITS-1:0]    row_first_bank, column_first_bank;
    wire [ITEMS-1:0]        row_items;
    wire [PASSING_BITS-1:0] unused_passed;
    wire                    is_last_passing, row_ends_packet, row_is_last, column_is_last, written;
    wire passes = passing_q && room_q && in_valid;
    wire reaches_parity = columns != 0 && (starting_q ? passing_packets == 0 : passes && is_last_passing);
    wire writes = writing_q && in_valid;
    wire reads = reading_q && room_q;
    wire writes_last = writes && (TO_USER ? column_is_last : row_is_last);
    wire reads_last = reads && (TO_USER ? row_is_last : column_is_last);
    wire reads_packet = reads && (!TO_USER || row_ends_packet);
    wire owes = passes || reads_packet, pays = out_valid && out_ready;
    assign in_ready = (passing_q && room_q) || (writing_q && (TO_USER || row_ends_packet));

    always @(posedge clk) begin
        {cleared_q, starting_q} <= {clear, cleared_q && !clear};
        passing_q <= !clear && (starting_q || passing_q) && !reaches_parity;
        writing_q <= !clear && (writing_q || reaches_parity) && !writes_last;
        reading_q <= !clear && (reading_q || written) && !reads_last;
        if (clear || owes != pays) owed_q <= (pays ? owed_q - 1'b1 : owed_q + 1'b1) & {5{!clear}};
        room_q <= owed_q < MOST_OWED;
    end
    ldpc_counter #(.MOST(1 << PASSING_BITS)) u_passed (
        .clk(clk),
        .clear(!passing_q),
        .step(passes),
        .last(passing_packets - 1'b1),
        .count(unused_passed),
        .is_last(is_last_passing)
    );
    ldpc_delay #(.WIDTH(1), .CLOCKS(SHIFTER_CLOCKS)) u_written (
        .clk(clk),
        .clear(clear),
        .in(writes_last),
        .out(written)
    );

    ldpc_row_walk #(.ITEMS(ITEMS), .BANDS(BANDS), .COLUMN_BITS(COLUMN_BITS), .ADDRESS_BITS(ADDRESS_BITS)) u_by_rows (
        .clk(clk),
        .start(clear || starting_q),
        .step(TO_USER ? reads : writes),
        .columns(columns),
        .last_band(last_band),
        .bank_step(bank_step),
        .address(row_address),
        .first_bank(row_first_bank),
        .items(row_items),
        .ends_packet(row_ends_packet),
        .is_last(row_is_last)
    );
    ldpc_column_walk #(.ITEMS(ITEMS), .BANDS(BANDS), .COLUMN_BITS(COLUMN_BITS), .ADDRESS_BITS(ADDRESS_BITS)) u_by_columns (
        .clk(clk),
        .start(clear || starting_q),
        .step(TO_USER ? writes : reads),
        .columns(columns),
        .last_band(last_band),
        .address(column_address),
        .first_bank(column_first_bank),
        .is_last(column_is_last)
    );

    wire [ITEMS*ITEM_BITS-1:0] read_data;
    ldpc_skewed_ram #(
        .ITEM_BITS(ITEM_BITS),
        .ITEMS(ITEMS),
        .DEPTH(DEPTH),
        .STAGGERS_READS(TO_USER),
        .SHIFTER_CLOCKS(SHIFTER_CLOCKS),
        .CLOCKS(READ_CLOCKS)
    ) u_parity (
        .clk(clk),
        .write(!writes ? {ITEMS{1'b0}} : TO_USER ? {ITEMS{1'b1}} : row_items),
        .write_address(TO_USER ? column_address : row_address),
        .write_first_bank(TO_USER ? column_first_bank : row_first_bank),
        .write_data(in_data),
        .read_address(TO_USER ? row_address : column_address),
        .read_first_bank(TO_USER ? row_first_bank : column_first_bank),
        .read_data(read_data)
    );

    // A packet is put together from the reads of its rows, and then queued.
    wire                      completes, completes_last;
    wire [ITEMS-1:0]          read_items;
    reg                       push_q, last_q;
    reg [ITEMS*ITEM_BITS-1:0] packet_q;
    ldpc_delay #(.WIDTH(1), .CLOCKS(READ_CLOCKS)) u_completes (
        .clk(clk),
        .clear(clear),
        .in(reads_packet),
        .out(completes)
    );
    ldpc_delay #(.WIDTH(1 + ITEMS), .CLOCKS(READ_CLOCKS)) u_read_items (
        .clk(clk),
        .clear(1'b0),
        .in({reads_last, TO_USER ? row_items : {ITEMS{1'b1}}}),
        .out({completes_last, read_items})
    );
    integer item;
    always @(posedge clk) begin
        push_q <= !clear && (passes || completes);
        last_q <= passing_q ? in_last : completes_last;
        for (item = 0; item < ITEMS; item = item + 1)
            if (passing_q) packet_q[item*ITEM_BITS +: ITEM_BITS] <= in_data[item*ITEM_BITS +: ITEM_BITS];
            else if (read_items[item]) packet_q[item*ITEM_BITS +: ITEM_BITS] <= read_data[item*ITEM_BITS +: ITEM_BITS];
    end
    ldpc_fifo #(.WIDTH(1 + ITEMS * ITEM_BITS), .DEPTH(QUEUE_DEPTH)) u_queue (
        .clk(clk),
        .rst(clear),
        .push(push_q),
        .in_data({last_q, packet_q}),
        .out_valid(out_valid),
        .out_ready(out_ready),
        .out_data({out_last, out_data})
    );
endmodule
