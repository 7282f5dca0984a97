\\ Newton's iteration on PARI's series, with the derivative to no more terms than each step gains.
newton(Q, start, terms) =
{
  if (terms == 1, return (start + O(x)));
  my (known = ceil(terms / 2), s = truncate(newton(Q, start, known)));
  s - subst(Q, y, s + O(x^terms)) / subst(deriv(Q, y), y, s + O(x^(terms - known)));
}

\\ Prints the median milliseconds of three runs, and the last coefficient.
measure(Q, start, terms) =
{
  my (root, times = vector(3));
  for (i = 1, 3, my (begin = getwalltime()); root = newton(Q, start, terms); times[i] = getwalltime() - begin);
  print(vecsort(times)[2], " ", polcoef(root, terms - 1, x));
}
