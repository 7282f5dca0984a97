/** The Conway polynomials for p^m <= 2^20 and for 2^m up to m = 64, from Frank Lübeck's tables. */

/** For each prime, ' p:' and then the integer forms in base 36, less their leading terms, for m = 2, 3, ... */
const TABLE =
  ' 2:3,3,3,5,r,3,t,h,33,5,6j,r,4p,1h,19,9,3yb,13,1df,2t,675,x,2o4p,91,dsj,4h9,6hx,5,4fqn,9,psp,c3t,28zb,2hx,8ir1' +
  'f,1r,e1z,vdx,6gqp7,9,jpzeqv,2h,af1nf,qgxt,6ydq9,x,p1yfd,127,fjtd91,27gh,8i0gb7,1z,bo4gxav,2vl,4h0a80t,1lu9r,1a' +
  'eta0b,3f,l9ycf6f5p,13,2yc5lj7,hm9lr,4i0ycon 3:8,7,1k,7,4z,j,gh,24,1mn,j,tk 5:m,i,3e,n,w0,i,k2 7:19,8a,7o,b,3d1' +
  ',1a 11:27,v,u0,xv 13:4e,11,ih,1r 17:7n,v,1p0 19:9k,2l,px 23:dk,1s,1kd 29:je,2d,1mv 31:p2,1n,2ly 37:xz,75 41:17' +
  'g,24 43:1e9,2b 47:1mw,53 53:207,5u 59:2n4,9s 61:2tq,di 67:39b,cz 71:3sa,9o 73:3y3,5y 79:4r9,lv 83:594,96 89:5m' +
  't,9t 97:76t,qt 101:7k7,b6 103:83z 107:8i7 109:936 113:8t4 127:ccl 131:cu7 137:dum 139:esw 149:go7 151:hd5 157:' +
  'if1 163:jzz 167:le7 173:mk7 179:nra 181:opz 191:s0l 193:slh 197:t6q 199:tmy 211:xpb 223:1212 227:12ja 229:14ai' +
  ' 233:15pn 239:17pm 241:189h 251:1avg 257:1dry 263:1gyw 269:1jmm 271:1k95 277:1mkf 281:1opn 283:1pkx 293:1u0m 3' +
  '07:20hn 311:22ej 313:22vk 317:24k7 331:2b9h 337:2ec6 347:2ju7 349:2lpq 353:2msf 359:2r69 367:2vnc 373:2y7b 379' +
  ':31dg 383:34w7 389:35rd 397:3c31 401:3ej3 409:3jih 419:3r54 421:3rgn 431:3z09 433:40c5 439:43p7 443:45dl 449:4' +
  '9tr 457:4g3n 461:4jmm 463:4kp2 467:4mu7 479:4v77 487:5292 491:54i7 499:59tq 503:5dab 509:5jim 521:5r1a 523:5un' +
  'k 541:685z 547:6d6n 557:6lo7 563:6qu7 569:6xdn 571:6z4x 577:72o1 587:7c27 593:7ivn 599:7oe9 601:7pbh 607:7vtx ' +
  '613:801z 617:83d3 619:8768 631:8i92 641:8q2m 643:8u1a 647:8y08 653:9307 659:9927 661:9cme 673:9oyt 677:9r1e 68' +
  '3:9zf7 691:a5rh 701:ah07 709:apon 719:b0og 727:bap4 733:bi0i 739:bmjh 743:bte7 751:c212 757:c7tz 761:cd3g 769:' +
  'clxk 773:csgm 787:d9aw 797:djo7 809:dure 811:e0dh 821:ecxe 823:ehd2 827:ejw9 829:epn2 839:f2id 853:fkrq 857:fm' +
  '2t 859:fsow 863:fy07 877:gerb 881:geqg 883:gmvz 887:gtpk 907:hjyn 911:hqz8 919:hxah 929:i9bs 937:ira3 941:iyim' +
  ' 947:j527 953:jcda 967:k014 971:k6r8 977:kcr3 983:ko2w 991:l095 997:l9g6 1009:lssb 1013:lubt 1019:m627 1021:mb' +
  'km ';

/** The Conway polynomial of degree m >= 2 over GF(p) in integer form, if the table has it. */
export function conwayPolynomial(p: bigint, m: number): bigint | undefined {
  const key = ` ${p}:`;
  const start = TABLE.indexOf(key);
  if (start < 0) return undefined;
  const tail = TABLE.slice(start + key.length, TABLE.indexOf(' ', start + 1))
    .split(',')
    .at(m - 2);
  return tail === undefined ? undefined : p ** BigInt(m) + BigInt(parseInt(tail, 36));
}
