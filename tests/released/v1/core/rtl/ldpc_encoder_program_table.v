// Written by ldpcgen 0.1.0:
//   ldpcgen generate small
//     -o DIR --name ldpc --lanes 5 --blocks 1 --iterations 10
//     --llr-bits 5 --posterior-bits 7 --message-bits 5 --llr-step 0.5 --offset 0 --scale 0.9375

// The rotate-and-XOR program, a row a clock.
// The outputs follow `row` by two clocks.
module ldpc_encoder_program_table (
    input  wire          clk,
    input  wire          read,
    input  wire [4:0]    row,
    output wire          clears,          // the sum starts again
    output wire          adds,            // the source, rotated by the shift, is added
    output wire [2:0]    source,          // a register: the sent columns, then the punctured ones and temporaries
    output wire [2:0]    shift,
    output wire          stores,          // the sum goes to the target
    output wire          first_bit_only,  // only its lane 0 does; this fixes a dependent code's spare bits at zero
    output wire [2:0]    target
);
    assign first_bit_only = {1{1'd0}};  // in every row

    reg [11:0] entry_q;
    ldpc_delay #(.WIDTH(12), .CLOCKS(1)) u_entry_q (
        .clk(clk), .clear(1'b0), .in(entry_q), .out({clears, adds, source, shift, stores, target})
    );

    always @(posedge clk)
        if (read) case (row)
            // Code small: clears, adds, source, shift, stores, target
             5'd0: entry_q <= {1'd1, 1'd1, 3'd0, 3'd0, 1'd0, 3'd0};  // sum = column 0
             5'd1: entry_q <= {1'd0, 1'd1, 3'd1, 3'd3, 1'd1, 3'd6};  // sum ^= column 1 shift 3; temporary 0 = sum
             5'd2: entry_q <= {1'd1, 1'd1, 3'd0, 3'd2, 1'd0, 3'd0};  // sum = column 0 shift 2
             5'd3: entry_q <= {1'd0, 1'd1, 3'd2, 3'd4, 1'd1, 3'd7};  // sum ^= column 2 shift 4; temporary 1 = sum
             5'd4: entry_q <= {1'd0, 1'd1, 3'd0, 3'd1, 1'd0, 3'd0};  // sum ^= column 0 shift 1
             5'd5: entry_q <= {1'd0, 1'd1, 3'd1, 3'd4, 1'd0, 3'd0};  // sum ^= column 1 shift 4
             5'd6: entry_q <= {1'd0, 1'd1, 3'd2, 3'd2, 1'd0, 3'd0};  // sum ^= column 2 shift 2
             5'd7: entry_q <= {1'd0, 1'd0, 3'd0, 3'd0, 1'd0, 3'd0};  // keep the sum
             5'd8: entry_q <= {1'd0, 1'd1, 3'd6, 3'd0, 1'd1, 3'd3};  // sum ^= temporary 0; column 3 = sum
             5'd9: entry_q <= {1'd1, 1'd1, 3'd6, 3'd0, 1'd0, 3'd0};  // sum = temporary 0
            5'd10: entry_q <= {1'd0, 1'd0, 3'd0, 3'd0, 1'd0, 3'd0};  // keep the sum
            5'd11: entry_q <= {1'd0, 1'd0, 3'd0, 3'd0, 1'd0, 3'd0};  // keep the sum
            5'd12: entry_q <= {1'd0, 1'd0, 3'd0, 3'd0, 1'd0, 3'd0};  // keep the sum
            5'd13: entry_q <= {1'd0, 1'd0, 3'd0, 3'd0, 1'd0, 3'd0};  // keep the sum
            5'd14: entry_q <= {1'd0, 1'd0, 3'd0, 3'd0, 1'd0, 3'd0};  // keep the sum
            5'd15: entry_q <= {1'd0, 1'd1, 3'd3, 3'd1, 1'd1, 3'd4};  // sum ^= column 3 shift 1; column 4 = sum
            5'd16: entry_q <= {1'd0, 1'd1, 3'd7, 3'd0, 1'd0, 3'd0};  // sum ^= temporary 1
            5'd17: entry_q <= {1'd0, 1'd1, 3'd3, 3'd0, 1'd1, 3'd5};  // sum ^= column 3; column 5 = sum
            default: entry_q <= 0;
        endcase
endmodule
