// The one memory of the design: a write port, and a read port that answers in one clock.
// Replace this module to use a RAM macro. Nothing depends on its power-up contents. Unless READS_OLD
// is set, nothing depends on what a read returns when the same word is written in the same clock.
module ldpc_ram #(
    parameter integer WIDTH = 8,    // bits in a word
    parameter integer WORDS = 6,    // in each page
    parameter integer PAGES = 2,    // one for each frame that the memory holds
    parameter [0:0] READS_OLD = 0,  // 1: a read of the word being written returns the word as it was
    parameter [0:0] BLOCK = 0,      // 1 asks an FPGA tool for block RAM; 0 leaves the choice to it
    parameter integer WORD_BITS = WORDS > 1 ? $clog2(WORDS) : 1,  // derived
    parameter integer PAGE_BITS = PAGES > 1 ? $clog2(PAGES) : 1   // derived
) (
    input  wire                 clk,
    input  wire                 write,
    input  wire [PAGE_BITS-1:0] write_page,
    input  wire [WORD_BITS-1:0] write_word,
    input  wire [WIDTH-1:0]     write_data,
    input  wire                 read,  // low holds read_data
    input  wire [PAGE_BITS-1:0] read_page,
    input  wire [WORD_BITS-1:0] read_word,
    output reg  [WIDTH-1:0]     read_data
);
    // With the page as the low address bits, an address needs no adder, but the pages are rounded up to a power of
    // two. That is free up to the least depth of a block RAM. A deeper memory holds its pages end to end.
    localparam integer BLOCK_DEPTH = 512;
    localparam integer ROUNDED_DEPTH = WORDS << $clog2(PAGES);
    localparam [0:0] END_TO_END = ROUNDED_DEPTH > BLOCK_DEPTH && ROUNDED_DEPTH > WORDS * PAGES;
    localparam integer USED_DEPTH = END_TO_END ? WORDS * PAGES : ROUNDED_DEPTH > 1 ? ROUNDED_DEPTH : 2;
    // Three blocks in depth triple a wide word's wires, and need a slow multiplexer. Padding, by at most half, avoids both.
    localparam [0:0] PADDED = WIDTH >= 96 && USED_DEPTH < 4 * BLOCK_DEPTH && USED_DEPTH * 3 / 2 >= 4 * BLOCK_DEPTH;
    localparam integer DEPTH = PADDED ? 4 * BLOCK_DEPTH : USED_DEPTH;
    localparam integer ADDRESS_BITS = $clog2(DEPTH);
    // Five blocks in depth become a head of four and a tail of one, if the head fills its 9-bit blocks, so that none is lost.
    localparam integer HEAD = 4 * BLOCK_DEPTH;
    localparam [0:0] SPLIT = WIDTH >= 72 && WIDTH % 9 == 0 && DEPTH > HEAD + BLOCK_DEPTH / 2 && DEPTH <= HEAD + BLOCK_DEPTH;

    wire [ADDRESS_BITS-1:0] write_address, read_address;
    generate
        if (PAGES == 1) begin : g_one_page
            wire unused = |{write_page, read_page};
            assign write_address = write_word;
            assign read_address = read_word;
        end else if (WORDS == 1) begin : g_one_word
            wire unused = |{write_word, read_word};
            assign write_address = write_page;
            assign read_address = read_page;
        end else if (END_TO_END) begin : g_end_to_end
            // A choice among constants, where a product would take a multiplier.
            function automatic [ADDRESS_BITS-1:0] address(input [PAGE_BITS-1:0] page, input [WORD_BITS-1:0] word);
                integer other;
                reg [ADDRESS_BITS-1:0] first_word;
                begin
                    address = 0;
                    first_word = 0;
                    for (other = 0; other < PAGES; other = other + 1) begin
                        if (page == other[PAGE_BITS-1:0]) address = first_word;
                        first_word = first_word + WORDS[ADDRESS_BITS-1:0];
                    end
                    address = address + {{ADDRESS_BITS-WORD_BITS{1'b0}}, word};
                end
            endfunction
            assign write_address = address(write_page, write_word);
            assign read_address = address(read_page, read_word);
        end else begin : g_interleaved
            assign write_address = {write_word, write_page};
            assign read_address = {read_word, read_page};
        end

        // An attribute cannot depend on a parameter. Those below are for Yosys, Vivado and Quartus, in that order.
        if (READS_OLD) begin : g_reads_old
            reg [WIDTH-1:0] memory [0:DEPTH-1];
            always @(posedge clk) begin
                if (write) memory[write_address] <= write_data;
                if (read) read_data <= memory[read_address];
            end
        end else if (BLOCK) begin : g_block
            (* no_rw_check, ram_style = "block", ramstyle = "no_rw_check" *) reg [WIDTH-1:0] memory [0:DEPTH-1];
            always @(posedge clk) begin
                if (write) memory[write_address] <= write_data;
                if (read) read_data <= memory[read_address];
`ifndef SYNTHESIS
                // synthesis translate_off
                // Simulation must not be kinder than a real RAM.
                if (read && write && read_address == write_address) read_data <= {WIDTH{1'bx}};
                // synthesis translate_on
`endif
            end
        end else if (SPLIT) begin : g_split
            localparam integer HEAD_BITS = $clog2(HEAD);
            localparam integer TAIL_BITS = $clog2(BLOCK_DEPTH);
            (* no_rw_check, ramstyle = "no_rw_check" *) reg [WIDTH-1:0] head [0:HEAD-1];
            (* no_rw_check, ramstyle = "no_rw_check" *) reg [WIDTH-1:0] tail [0:DEPTH-HEAD-1];
            reg [WIDTH-1:0] head_q, tail_q;
            reg             in_tail_q;
            always @(posedge clk) begin
                if (write && !write_address[HEAD_BITS]) head[write_address[HEAD_BITS-1:0]] <= write_data;
                if (write && write_address[HEAD_BITS]) tail[write_address[TAIL_BITS-1:0]] <= write_data;
                if (read) head_q <= head[read_address[HEAD_BITS-1:0]];
                if (read) tail_q <= tail[read_address[TAIL_BITS-1:0]];
                if (read) in_tail_q <= read_address[HEAD_BITS];
`ifndef SYNTHESIS
                // synthesis translate_off
                if (read && write && read_address == write_address) {head_q, tail_q} <= {2*WIDTH{1'bx}};
                // synthesis translate_on
`endif
            end
            always @* read_data = in_tail_q ? tail_q : head_q;
        end else begin : g_any
            (* no_rw_check, ramstyle = "no_rw_check" *) reg [WIDTH-1:0] memory [0:DEPTH-1];
            always @(posedge clk) begin
                if (write) memory[write_address] <= write_data;
                if (read) read_data <= memory[read_address];
`ifndef SYNTHESIS
                // synthesis translate_off
                if (read && write && read_address == write_address) read_data <= {WIDTH{1'bx}};
                // synthesis translate_on
`endif
            end
        end
    endgenerate
endmodule
