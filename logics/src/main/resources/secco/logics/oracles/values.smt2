; What a term of LPF stands for: a value, or `undefined`. Each `Thing` names one collection, token or tuple.
; A `fraction` whose ratio is whole is no number. Like `other`, it is a value of no shipped type.
(declare-sort Thing 0)
(declare-datatypes ((V 0)) ((
  (undefined) (bool (truth Bool)) (int (integer Int)) (fraction (ratio Real)) (char (code Int)) (quote (label Int))
  (nil) (no_components) (a-token (which-token Thing)) (a-tuple (which-tuple Thing))
  (a-set (which-set Thing)) (a-seq (which-seq Thing)) (a-map (which-map Thing)) (other (which Thing)))))

(define-fun denotes ((v V)) Bool (not ((_ is undefined) v)))
(define-fun decide ((yes Bool) (no Bool)) V (ite yes (bool true) (ite no (bool false) undefined)))

; The same term, as arithmetic sees it. If it is `numeric`, it is the number `real`. If it is `whole`, it is numeric and
; is also the integer `part`, so that integers are reasoned about as such. A number that is not `whole` may still be one.
(declare-datatypes ((N 0)) (((number (numeric Bool) (real Real) (whole Bool) (part Int)))))

(define-fun integral ((defined Bool) (i Int)) N (number defined (to_real i) defined i))

(define-fun unbox ((v V)) N
  (number (or ((_ is int) v) (and ((_ is fraction) v) (not (is_int (ratio v)))))
          (ite ((_ is int) v) (to_real (integer v)) (ratio v))
          ((_ is int) v)
          (integer v)))

(define-fun box ((n N)) V
  (ite (whole n) (int (part n))
  (ite (not (numeric n)) undefined
  (ite (is_int (real n)) (int (to_int (real n))) (fraction (real n))))))

; Of the rationals it is known only that they lie between the integers and the reals.
(declare-fun rational (Real) Bool)
(define-fun is-rat ((v V)) Bool (or ((_ is int) v) (and (numeric (unbox v)) (rational (ratio v)))))

(define-fun numbers ((a N) (b N)) Bool (and (numeric a) (numeric b)))
(define-fun wholes ((a N) (b N)) Bool (and (whole a) (whole b)))
(define-fun divisible ((a N) (b N)) Bool (and (numbers a b) (ite (whole b) (distinct (part b) 0) (distinct (real b) 0.0))))

(define-fun less ((a N) (b N)) Bool (ite (wholes a b) (< (part a) (part b)) (< (real a) (real b))))
(define-fun equal ((a N) (b N)) Bool (and (numbers a b) (ite (wholes a b) (= (part a) (part b)) (= (real a) (real b)))))

(define-fun plus ((a N) (b N)) N (number (numbers a b) (+ (real a) (real b)) (wholes a b) (+ (part a) (part b))))
(define-fun times ((a N) (b N)) N (number (numbers a b) (* (real a) (real b)) (wholes a b) (* (part a) (part b))))
(define-fun negate ((a N)) N (number (numeric a) (- (real a)) (whole a) (- (part a))))
(define-fun minus ((a N) (b N)) N (plus a (negate b)))
(define-fun divide ((a N) (b N)) N (number (divisible a b) (/ (real a) (real b)) false 0))
(define-fun floor ((a N)) N (integral (numeric a) (ite (whole a) (part a) (to_int (real a)))))

(define-fun absolute ((a N)) N
  (number (numeric a) (ite (< (real a) 0.0) (- (real a)) (real a)) (whole a) (abs (part a))))

; SMT-LIB's div leaves a remainder that is never negative. VDM's rounds towards zero.
(define-fun truncate ((r Real)) Int (ite (< r 0.0) (- (to_int (- r))) (to_int r)))

(define-fun quotient ((a N) (b N)) N
  (integral (divisible a b)
    (ite (wholes a b)
      (ite (< (part a) 0) (- (div (- (part a)) (part b))) (div (part a) (part b)))
      (truncate (/ (real a) (real b))))))

; What is left of a when b is taken from it some number of times: `left` if both are integers.
(define-fun leftover ((a N) (b N) (taken Int) (left Int)) N
  (number (divisible a b)
          (ite (wholes a b) (to_real left) (- (real a) (* (real b) (to_real taken))))
          (and (divisible a b) (wholes a b))
          left))

(define-fun remainder ((a N) (b N)) N
  (leftover a b (truncate (/ (real a) (real b)))
    (ite (< (part a) 0) (- (mod (- (part a)) (part b))) (mod (part a) (part b)))))

(define-fun modulus ((a N) (b N)) N
  (leftover a b (to_int (/ (real a) (real b)))
    (ite (< (part b) 0) (- (mod (- (part a)) (part b))) (mod (part a) (part b)))))
