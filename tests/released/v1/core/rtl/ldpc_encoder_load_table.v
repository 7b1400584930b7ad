// Written by ldpcgen 0.1.0:
//   ldpcgen generate small
//     -o DIR --name ldpc --lanes 5 --blocks 1 --iterations 10
//     --llr-bits 5 --posterior-bits 7 --message-bits 5 --llr-step 0.5 --offset 0 --scale 0.9375

// Where each word of an incoming message is kept.
// The outputs follow `row` by one clock.
module ldpc_encoder_load_table (
    input  wire          clk,
    input  wire          read,
    input  wire [1:0]    row,
    output wire [2:0]    target           // a register
);

    reg [2:0] entry_q;
    assign {target} = entry_q;

    always @(posedge clk)
        if (read) case (row)
            // Code small: target
            2'd0: entry_q <= {3'd0};  // column 0
            2'd1: entry_q <= {3'd1};  // column 1
            2'd2: entry_q <= {3'd2};  // column 2
            default: entry_q <= 0;
        endcase
endmodule
