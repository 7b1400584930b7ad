// Written by ldpcgen 0.1.0:
//   ldpcgen generate small
//     -o DIR --name ldpc --lanes 5 --blocks 1 --iterations 10
//     --llr-bits 5 --posterior-bits 7 --message-bits 5 --llr-step 0.5 --offset 0 --scale 0.9375

// What each bank reads in each clock of an iteration.
// The outputs follow `row` by two clocks.
module ldpc_decoder_beat_table (
    input  wire          clk,
    input  wire          read,
    input  wire [3:0]    row,
    output wire [3:0]    message_word,    // where the edges' check messages are kept
    output wire [2:0]    word,            // the column, by its address in the bank
    output wire [2:0]    shift,           // the circulant's shift, less the rotation that the word was left in
    output wire [2:0]    first_shift,     // the circulant's shift, for the unrotated channel values
    output wire [2:0]    place,           // the edge's clock in the write-back
    output wire          used,            // the edge is part of the check
    output wire          writes,          // the edge is written back; the circulants of a sum take turns
    output wire          first_visit,     // no earlier layer writes the word
    output wire          first_message,   // no earlier pass writes the edge's message
    output wire          punctured        // a first visit, to a word that is never sent
);
    reg [3:0] message_word_q;  // in every row, the row's number
    always @(posedge clk) if (read) message_word_q <= row;
    ldpc_delay #(.WIDTH(4), .CLOCKS(1)) u_message_word_q (
        .clk(clk), .clear(1'b0), .in(message_word_q), .out(message_word)
    );
    assign used = {1{1'd1}};  // in every row
    assign writes = {1{1'd1}};  // in every row
    assign first_message = {1{1'd1}};  // in every row
    assign punctured = {1{1'd0}};  // in every row

    reg [12:0] entry_q;
    ldpc_delay #(.WIDTH(13), .CLOCKS(1)) u_entry_q (
        .clk(clk), .clear(1'b0), .in(entry_q), .out({word, shift, first_shift, place, first_visit})
    );

    always @(posedge clk)
        if (read) case (row)
            // Code small: word, shift, first_shift, place, first_visit
             4'd0: entry_q <= {3'd4, 3'd0, 3'd0, 3'd2, 1'd1};  // layer 0: column 4 shift 0
             4'd1: entry_q <= {3'd0, 3'd4, 3'd0, 3'd0, 1'd1};  // layer 0: column 0 shift 0
             4'd2: entry_q <= {3'd1, 3'd4, 3'd3, 3'd3, 1'd1};  // layer 0: column 1 shift 3
             4'd3: entry_q <= {3'd3, 3'd0, 3'd1, 3'd1, 1'd1};  // layer 0: column 3 shift 1
             4'd4: entry_q <= {3'd2, 3'd2, 3'd4, 3'd1, 1'd1};  // layer 1: column 2 shift 4
             4'd5: entry_q <= {3'd5, 3'd0, 3'd0, 3'd3, 1'd1};  // layer 1: column 5 shift 0
             4'd6: entry_q <= {3'd0, 3'd2, 3'd0, 3'd0, 1'd0};  // layer 1: column 0 shift 2
             4'd7: entry_q <= {3'd3, 3'd4, 3'd0, 3'd2, 1'd0};  // layer 1: column 3 shift 0
             4'd8: entry_q <= {3'd4, 3'd0, 3'd0, 3'd4, 1'd0};  // layer 1: column 4 shift 0
             4'd9: entry_q <= {3'd1, 3'd1, 3'd0, 3'd1, 1'd0};  // layer 2: column 1 shift 4
            4'd10: entry_q <= {3'd0, 3'd4, 3'd0, 3'd0, 1'd0};  // layer 2: column 0 shift 1
            4'd11: entry_q <= {3'd2, 3'd3, 3'd0, 3'd3, 1'd0};  // layer 2: column 2 shift 2
            4'd12: entry_q <= {3'd3, 3'd1, 3'd0, 3'd2, 1'd0};  // layer 2: column 3 shift 1
            4'd13: entry_q <= {3'd5, 3'd0, 3'd0, 3'd4, 1'd0};  // layer 2: column 5 shift 0
            default: entry_q <= 0;
        endcase
endmodule
