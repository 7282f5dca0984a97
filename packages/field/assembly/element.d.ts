/** log2 of the bytes in one element; set for each kernel when it is compiled. */
declare const SHIFT: i32;
