; Tokens, tuples, and finite sets, sequences and maps. Nothing makes an infinite collection, and nothing is said of an
; operator on collections outside its domain. The patterns bear on what is found, never on what is true.

(define-fun set? ((v V)) Bool ((_ is a-set) v))
(define-fun seq? ((v V)) Bool ((_ is a-seq) v))
(define-fun map? ((v V)) Bool ((_ is a-map) v))


; Tokens and tuples

(declare-fun mk_token (V) V)
(declare-fun content (V) V)
(assert (forall ((a V)) (! (=> (denotes a) (and ((_ is a-token) (mk_token a)) (= (content (mk_token a)) a)))
  :pattern ((mk_token a)))))

(declare-fun tuple (V V) V)
(declare-fun first_component (V) V)
(declare-fun other_components (V) V)
(assert (forall ((a V) (t V)) (!
  (ite (and (denotes a) (denotes t))
       (and ((_ is a-tuple) (tuple a t)) (= (first_component (tuple a t)) a) (= (other_components (tuple a t)) t))
       (= (tuple a t) undefined))
  :pattern ((tuple a t)))))
(assert (forall ((t V)) (!
  (=> ((_ is a-tuple) t)
      (and (denotes (first_component t)) (denotes (other_components t))
           (= (tuple (first_component t) (other_components t)) t)))
  :pattern ((first_component t)) :pattern ((other_components t)))))


; Sets. `in` is false unless a value is an element of a set.

(declare-fun in (V V) Bool)
(assert (forall ((x V) (s V)) (! (=> (in x s) (and (denotes x) (set? s))) :pattern ((in x s)))))

(declare-const empty_set V)
(assert (set? empty_set))
(assert (forall ((x V)) (! (not (in x empty_set)) :pattern ((in x empty_set)))))

(declare-fun add (V V) V)
(assert (forall ((a V) (s V)) (! (=> (and (denotes a) (set? s)) (in a (add a s))) :pattern ((add a s)))))
(assert (forall ((x V) (a V) (s V)) (! (=> (and (denotes a) (set? s)) (= (in x (add a s)) (or (= x a) (in x s))))
  :pattern ((in x (add a s))) :pattern ((add a s) (in x s)))))

(declare-fun union (V V) V)
(assert (forall ((s V) (t V)) (! (=> (and (set? s) (set? t)) (set? (union s t))) :pattern ((union s t)))))
(assert (forall ((x V) (s V) (t V)) (! (=> (and (set? s) (set? t)) (= (in x (union s t)) (or (in x s) (in x t))))
  :pattern ((in x (union s t))) :pattern ((union s t) (in x s)) :pattern ((union s t) (in x t)))))

(declare-fun inter (V V) V)
(assert (forall ((s V) (t V)) (! (=> (and (set? s) (set? t)) (set? (inter s t))) :pattern ((inter s t)))))
(assert (forall ((x V) (s V) (t V)) (! (=> (and (set? s) (set? t)) (= (in x (inter s t)) (and (in x s) (in x t))))
  :pattern ((in x (inter s t))) :pattern ((inter s t) (in x s)) :pattern ((inter s t) (in x t)))))

(declare-fun difference (V V) V)
(assert (forall ((s V) (t V)) (! (=> (and (set? s) (set? t)) (set? (difference s t))) :pattern ((difference s t)))))
(assert (forall ((x V) (s V) (t V)) (!
  (=> (and (set? s) (set? t)) (= (in x (difference s t)) (and (in x s) (not (in x t)))))
  :pattern ((in x (difference s t))) :pattern ((difference s t) (in x s)))))

(declare-fun dunion (V) V)
(assert (forall ((s V)) (!
  (=> (and (set? s) (forall ((t V)) (=> (in t s) (set? t))))
      (and (set? (dunion s))
           (forall ((x V)) (! (=> (in x (dunion s)) (exists ((t V)) (and (in t s) (in x t))))
             :pattern ((in x (dunion s)))))
           (forall ((x V) (t V)) (! (=> (and (in t s) (in x t)) (in x (dunion s)))
             :pattern ((in t s) (in x t)) :pattern ((in t s) (in x (dunion s)))))))
  :pattern ((dunion s)))))

(declare-fun range (V V) V)
(define-fun between ((x V) (a V) (b V)) Bool
  (and ((_ is int) x) (not (less (integral true (integer x)) (unbox a))) (not (less (unbox b) (integral true (integer x))))))
(assert (forall ((a V) (b V)) (!
  (=> (numbers (unbox a) (unbox b))
      (and (set? (range a b)) (=> (between a a b) (in a (range a b))) (=> (between b a b) (in b (range a b)))))
  :pattern ((range a b)))))
(assert (forall ((x V) (a V) (b V)) (! (=> (numbers (unbox a) (unbox b)) (= (in x (range a b)) (between x a b)))
  :pattern ((in x (range a b))))))

(declare-fun size (V) Int)
(define-fun card ((s V)) N (integral (set? s) (size s)))
(assert (= (size empty_set) 0))
(assert (forall ((s V)) (!
  (=> (set? s) (or (= s empty_set) (and (> (size s) 0) (exists ((x V)) (in x s)))))
  :pattern ((size s)))))
(assert (forall ((a V) (s V)) (! (=> (and (denotes a) (set? s)) (= (size (add a s)) (+ (size s) (ite (in a s) 0 1))))
  :pattern ((size (add a s))))))
(assert (forall ((s V) (t V)) (!
  (=> (and (set? s) (set? t)) (= (+ (size (union s t)) (size (inter s t))) (+ (size s) (size t))))
  :pattern ((size (union s t))))))
(assert (forall ((s V) (t V)) (!
  (=> (and (set? s) (set? t)) (= (+ (size (difference s t)) (size (inter s t))) (size s)))
  :pattern ((size (difference s t))) :pattern ((size s) (difference s t)))))
(assert (forall ((s V) (t V)) (!
  (=> (and (set? s) (set? t)) (and (<= (size (inter s t)) (size s)) (<= (size (inter s t)) (size t))))
  :pattern ((size (inter s t))))))
(assert (forall ((a V) (b V)) (!
  (=> (and ((_ is int) a) ((_ is int) b))
      (= (size (range a b)) (ite (< (integer b) (integer a)) 0 (+ (- (integer b) (integer a)) 1))))
  :pattern ((size (range a b))))))
(assert (forall ((s V) (t V)) (!
  (=> (and (set? s) (set? t) (forall ((x V)) (=> (in x s) (in x t)))) (or (= s t) (< (size s) (size t))))
  :pattern ((size s) (size t)) :weight 3)))


; Sequences

(declare-fun apply (V V) V)
(declare-fun override (V V) V)
(declare-fun length (V) Int)
(define-fun len ((s V)) N (integral (seq? s) (length s)))
(define-fun index ((i V) (s V)) Bool (and (seq? s) ((_ is int) i) (<= 1 (integer i) (length s))))
(define-fun shift ((i V) (n Int)) V (int (+ (integer i) n)))

(declare-const empty_seq V)
(assert (and (seq? empty_seq) (= (length empty_seq) 0)))
(assert (forall ((s V)) (! (=> (seq? s) (or (= s empty_seq) (> (length s) 0))) :pattern ((length s)))))
(assert (forall ((s V) (i V)) (! (=> (index i s) (denotes (apply s i))) :pattern ((apply s i)))))

(declare-fun cons (V V) V)
(declare-fun rest (V) V)
(assert (forall ((a V) (s V)) (!
  (=> (and (denotes a) (seq? s))
      (and (seq? (cons a s)) (= (length (cons a s)) (+ (length s) 1))
           (= (apply (cons a s) (int 1)) a) (= (rest (cons a s)) s)))
  :pattern ((cons a s)))))
(assert (forall ((a V) (s V) (i V)) (!
  (=> (and (denotes a) ((_ is int) i) (index (shift i (- 1)) s)) (= (apply (cons a s) i) (apply s (shift i (- 1)))))
  :pattern ((apply (cons a s) i)))))

(declare-fun hd (V) V)
(assert (forall ((s V)) (! (=> (index (int 1) s) (= (hd s) (apply s (int 1)))) :pattern ((hd s)))))

(declare-fun tl (V) V)
(assert (forall ((s V)) (!
  (=> (index (int 1) s) (and (seq? (tl s)) (= (length (tl s)) (- (length s) 1)) (= (tl s) (rest s))))
  :pattern ((tl s)))))
(assert (forall ((s V) (i V)) (! (=> (and (index (int 1) s) (index i (tl s))) (= (apply (tl s) i) (apply s (shift i 1))))
  :pattern ((apply (tl s) i)))))

(declare-fun concat (V V) V)
(assert (forall ((s V) (t V)) (!
  (=> (and (seq? s) (seq? t)) (and (seq? (concat s t)) (= (length (concat s t)) (+ (length s) (length t)))))
  :pattern ((concat s t)))))
(assert (forall ((s V) (t V) (i V)) (!
  (=> (and (seq? s) (seq? t) (index i (concat s t)))
      (= (apply (concat s t) i) (ite (index i s) (apply s i) (apply t (shift i (- (length s)))))))
  :pattern ((apply (concat s t) i)))))

(declare-fun reverse (V) V)
(assert (forall ((s V)) (! (=> (seq? s) (and (seq? (reverse s)) (= (length (reverse s)) (length s))))
  :pattern ((reverse s)))))
(assert (forall ((s V) (i V)) (! (=> (index i s) (= (apply (reverse s) i) (apply s (int (- (+ (length s) 1) (integer i))))))
  :pattern ((apply (reverse s) i)))))

; A subsequence has the items whose indices lie between its bounds.
(declare-fun subsequence (V V V) V)
(define-fun bounds ((s V) (a V) (b V)) Bool (and (seq? s) ((_ is int) a) ((_ is int) b)))
(define-fun skipped ((a V)) Int (ite (< (integer a) 1) 0 (- (integer a) 1)))
(assert (forall ((s V) (a V) (b V)) (!
  (let ((count (- (ite (< (integer b) (length s)) (integer b) (length s)) (skipped a))))
    (=> (bounds s a b) (and (seq? (subsequence s a b)) (= (length (subsequence s a b)) (ite (< count 0) 0 count)))))
  :pattern ((subsequence s a b)))))
(assert (forall ((s V) (a V) (b V) (i V)) (!
  (=> (and (bounds s a b) (index i (subsequence s a b))) (= (apply (subsequence s a b) i) (apply s (shift i (skipped a)))))
  :pattern ((apply (subsequence s a b) i)))))

(declare-fun elems (V) V)
(assert (= (elems empty_seq) empty_set))
(assert (forall ((s V)) (! (=> (seq? s) (and (set? (elems s)) (=> (index (int 1) s) (in (apply s (int 1)) (elems s)))))
  :pattern ((elems s)))))
(assert (forall ((s V) (i V)) (! (=> (index i s) (in (apply s i) (elems s))) :pattern ((elems s) (apply s i)))))
(assert (forall ((s V) (x V)) (! (=> (and (seq? s) (in x (elems s))) (exists ((i V)) (and (index i s) (= (apply s i) x))))
  :pattern ((in x (elems s))))))
(assert (forall ((a V) (s V)) (! (=> (and (denotes a) (seq? s)) (= (elems (cons a s)) (add a (elems s))))
  :pattern ((elems (cons a s))))))
(assert (forall ((s V)) (! (=> (index (int 1) s) (= (elems s) (add (apply s (int 1)) (elems (tl s)))))
  :pattern ((elems (tl s))))))
(assert (forall ((s V) (t V)) (! (=> (and (seq? s) (seq? t)) (= (elems (concat s t)) (union (elems s) (elems t))))
  :pattern ((elems (concat s t))))))
(assert (forall ((s V)) (! (=> (seq? s) (<= (size (elems s)) (length s))) :pattern ((size (elems s))))))


; Maps

(declare-fun dom (V) V)
(define-fun key ((k V) (m V)) Bool (and (map? m) (in k (dom m))))
(assert (forall ((m V)) (! (=> (map? m) (set? (dom m))) :pattern ((dom m)))))
(assert (forall ((m V) (k V)) (! (=> (key k m) (denotes (apply m k))) :pattern ((apply m k)))))

(declare-const empty_map V)
(assert (and (map? empty_map) (= (dom empty_map) empty_set)))

(declare-fun rng (V) V)
(assert (forall ((m V)) (! (=> (map? m) (set? (rng m))) :pattern ((rng m)))))
(assert (forall ((m V) (k V)) (! (=> (key k m) (in (apply m k) (rng m))) :pattern ((rng m) (in k (dom m))))))
(assert (forall ((m V) (x V)) (! (=> (and (map? m) (in x (rng m))) (exists ((k V)) (and (key k m) (= (apply m k) x))))
  :pattern ((in x (rng m))))))
(assert (forall ((m V)) (! (=> (map? m) (<= (size (rng m)) (size (dom m)))) :pattern ((size (rng m))))))

(declare-fun maplet (V V V) V)
(assert (forall ((k V) (v V) (m V)) (!
  (=> (and (denotes k) (denotes v) (map? m))
      (and (map? (maplet k v m)) (= (dom (maplet k v m)) (add k (dom m))) (= (apply (maplet k v m) k) v)))
  :pattern ((maplet k v m)))))
(assert (forall ((j V) (k V) (v V) (m V)) (!
  (=> (and (denotes k) (denotes v) (key j m) (distinct j k)) (= (apply (maplet k v m) j) (apply m j)))
  :pattern ((apply (maplet k v m) j)))))

(assert (forall ((m V) (n V)) (!
  (=> (and (map? m) (map? n)) (and (map? (override m n)) (= (dom (override m n)) (union (dom m) (dom n)))))
  :pattern ((override m n)))))
(assert (forall ((m V) (n V) (k V)) (!
  (=> (and (map? m) (map? n) (or (key k m) (key k n))) (= (apply (override m n) k) (ite (key k n) (apply n k) (apply m k))))
  :pattern ((apply (override m n) k)))))

(assert (forall ((s V) (m V)) (!
  (=> (and (seq? s) (map? m) (forall ((k V)) (=> (key k m) (index k s))))
      (and (seq? (override s m)) (= (length (override s m)) (length s))))
  :pattern ((override s m)))))
(assert (forall ((s V) (m V) (i V)) (!
  (=> (and (seq? (override s m)) (index i s) (map? m)) (= (apply (override s m) i) (ite (key i m) (apply m i) (apply s i))))
  :pattern ((apply (override s m) i)))))

(declare-fun dom_to (V V) V)
(assert (forall ((s V) (m V)) (!
  (=> (and (set? s) (map? m)) (and (map? (dom_to s m)) (= (dom (dom_to s m)) (inter (dom m) s))))
  :pattern ((dom_to s m)))))
(assert (forall ((s V) (m V) (k V)) (! (=> (and (in k s) (key k m)) (= (apply (dom_to s m) k) (apply m k)))
  :pattern ((apply (dom_to s m) k)))))


; Equality, under a name that calls for extensionality

(declare-fun same (V V) Bool)
(assert (forall ((a V) (b V)) (!
  (and (= (same a b) (= a b))
       (=> (and (set? a) (set? b) (forall ((x V)) (= (in x a) (in x b)))) (= a b))
       (=> (and (seq? a) (seq? b) (= (length a) (length b)) (forall ((i V)) (=> (index i a) (= (apply a i) (apply b i)))))
           (= a b))
       (=> (and (map? a) (map? b) (forall ((k V)) (and (= (key k a) (key k b)) (=> (key k a) (= (apply a k) (apply b k))))))
           (= a b)))
  :pattern ((same a b)))))
