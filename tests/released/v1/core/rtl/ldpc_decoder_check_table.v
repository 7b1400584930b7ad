// Written by ldpcgen 0.1.0:
//   ldpcgen generate small
//     -o DIR --name ldpc --lanes 5 --blocks 1 --iterations 10
//     --llr-bits 5 --posterior-bits 7 --message-bits 5 --llr-step 0.5 --offset 0 --scale 0.9375

// The sums of decided words: each layer's, then the message.
// The outputs follow `row` by two clocks.
module ldpc_decoder_check_table (
    input  wire          clk,
    input  wire          read,
    input  wire [4:0]    row,
    output wire          first,           // starts a sum
    output wire          checks,          // ends a layer's sum, which must be zero
    output wire          stores,          // the sum is the next word of the message
    output wire          used,            // the bank adds a word
    output wire [2:0]    word,            // by its address in the bank
    output wire [2:0]    shift            // the shift wanted, less the rotation that an iteration leaves
);
    assign used = {1{1'd1}};  // in every row

    reg [8:0] entry_q;
    ldpc_delay #(.WIDTH(9), .CLOCKS(1)) u_entry_q (
        .clk(clk), .clear(1'b0), .in(entry_q), .out({first, checks, stores, word, shift})
    );

    always @(posedge clk)
        if (read) case (row)
            // Code small: first, checks, stores, word, shift
             5'd0: entry_q <= {1'd1, 1'd0, 1'd0, 3'd4, 3'd0};  // layer 0: column 4 shift 0
             5'd1: entry_q <= {1'd0, 1'd0, 1'd0, 3'd0, 3'd4};  // layer 0: column 0 shift 0
             5'd2: entry_q <= {1'd0, 1'd0, 1'd0, 3'd1, 3'd4};  // layer 0: column 1 shift 3
             5'd3: entry_q <= {1'd0, 1'd1, 1'd0, 3'd3, 3'd0};  // layer 0: column 3 shift 1
             5'd4: entry_q <= {1'd1, 1'd0, 1'd0, 3'd2, 3'd2};  // layer 1: column 2 shift 4
             5'd5: entry_q <= {1'd0, 1'd0, 1'd0, 3'd5, 3'd0};  // layer 1: column 5 shift 0
             5'd6: entry_q <= {1'd0, 1'd0, 1'd0, 3'd0, 3'd1};  // layer 1: column 0 shift 2
             5'd7: entry_q <= {1'd0, 1'd0, 1'd0, 3'd3, 3'd4};  // layer 1: column 3 shift 0
             5'd8: entry_q <= {1'd0, 1'd1, 1'd0, 3'd4, 3'd0};  // layer 1: column 4 shift 0
             5'd9: entry_q <= {1'd1, 1'd0, 1'd0, 3'd1, 3'd0};  // layer 2: column 1 shift 4
            5'd10: entry_q <= {1'd0, 1'd0, 1'd0, 3'd0, 3'd0};  // layer 2: column 0 shift 1
            5'd11: entry_q <= {1'd0, 1'd0, 1'd0, 3'd2, 3'd0};  // layer 2: column 2 shift 2
            5'd12: entry_q <= {1'd0, 1'd0, 1'd0, 3'd3, 3'd0};  // layer 2: column 3 shift 1
            5'd13: entry_q <= {1'd0, 1'd1, 1'd0, 3'd5, 3'd0};  // layer 2: column 5 shift 0
            5'd14: entry_q <= {1'd1, 1'd0, 1'd1, 3'd0, 3'd4};  // message: column 0
            5'd15: entry_q <= {1'd1, 1'd0, 1'd1, 3'd1, 3'd1};  // message: column 1
            5'd16: entry_q <= {1'd1, 1'd0, 1'd1, 3'd2, 3'd3};  // message: column 2
            default: entry_q <= 0;
        endcase
endmodule
