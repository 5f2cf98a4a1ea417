// The outermost stage first: a call that the flag answers needs no spinner, and one spinner covers both tries of auth.
import './stages/toast.js';
import './stages/report.js';
import './stages/flag.js';
import './stages/spinner.js';
import './stages/auth.js';
import './page.js';
