(** Exact arithmetic on sums of square roots, as in ../square-roots.md, and rounding in terms of squares. *)
From KExchange Require Import Sets Rationals Section3_Weights.
Local Open Scope R_scope.

(** A term (c, r) stands for c √r. *)
Definition term := (Q * positive)%type.
Definition root (r : positive) := sqrt (IZR (Zpos r)).
Definition term_value (t : term) := Q2R (fst t) * root (snd t).
Definition terms_value (l : list term) := fold_right (fun t s => term_value t + s) 0 l.

Lemma root_squared r : 0 < root r /\ root r * root r = IZR (Zpos r).
Proof. assert (0 < IZR (Zpos r)) by now apply IZR_lt. split; [now apply sqrt_lt_R0 | apply sqrt_sqrt; lra]. Qed.

Lemma root_product r s : root (r * s) = root r * root s.
Proof. unfold root. rewrite Pos2Z.inj_mul, mult_IZR. apply sqrt_mult; now apply IZR_le. Qed.

(** Roots whose quotient is rational are merged. So a sum that is 0 has only coefficients of 0. *)
Fixpoint insert (t : term) (l : list term) : list term :=
  match l with
  | [] => [t]
  | (c, r) :: rest =>
      let s := Pos.sqrt (snd t * r) in
      if (s * s =? snd t * r)%positive then (Qred (c + fst t * (Zpos s # r)), r) :: rest else (c, r) :: insert t rest
  end.
Definition merge := fold_right insert [].
Definition scale (t : term) := map (fun u : term => ((fst t * fst u)%Q, (snd t * snd u)%positive)).
Definition times (l m : list term) := merge (flat_map (fun t => scale t m) l).
Definition minus (l m : list term) := merge (l ++ scale ((-1)%Q, 1%positive) m).

Lemma insert_value t l : terms_value (insert t l) = term_value t + terms_value l.
Proof.
  induction l as [|(c, r) l IH]; [easy|]. cbn [insert]. set (s := Pos.sqrt _).
  destruct (Pos.eqb_spec (s * s) (snd t * r)) as [E%(f_equal root) | _]; cbn [terms_value fold_right];
    [|fold (terms_value (insert t l)) (terms_value l); lra].
  rewrite !root_product, (proj2 (root_squared s)) in E. destruct (root_squared r) as (? & Er).
  unfold term_value. cbn [fst snd]. rewrite Q2R_reduced, Q2R_plus, Q2R_mult. unfold Q2R at 3. cbn [Qnum Qden].
  rewrite E, <- Er. field. lra.
Qed.

Lemma merge_value l : terms_value (merge l) = terms_value l.
Proof. induction l; simpl; rewrite ?insert_value; lra. Qed.

Lemma app_value l m : terms_value (l ++ m) = terms_value l + terms_value m.
Proof. induction l; simpl; lra. Qed.

Lemma scale_value t l : terms_value (scale t l) = term_value t * terms_value l.
Proof.
  induction l as [|u l IH]; simpl; [lra|]. rewrite IH. unfold term_value. simpl. rewrite Q2R_mult, root_product. ring.
Qed.

Lemma rational_value q : term_value (q, 1%positive) = Q2R q.
Proof. unfold term_value, root. simpl. rewrite sqrt_1. lra. Qed.

Lemma times_value l m : terms_value (times l m) = terms_value l * terms_value m.
Proof. unfold times. rewrite merge_value. induction l; simpl; rewrite ?app_value, ?scale_value; lra. Qed.

Lemma minus_value l m : terms_value (minus l m) = terms_value l - terms_value m.
Proof. unfold minus. rewrite merge_value, app_value, scale_value, rational_value. lra. Qed.

(** ** Signs *)

(** A lower bound on u times the sum, in which each root is off by less than 1/u. *)
Definition below (u : positive) (l : list term) : Q := fold_right (fun '(c, r) t =>
  let s := Z.sqrt (Zpos (u * u * r)) in Qred (c * inject_Z (if Qle_bool 0 c then s else s + 1) + t)) 0%Q l.

Lemma below_value u l : Q2R (below u l) <= IZR (Zpos u) * terms_value l.
Proof.
  induction l as [|(c, r) l IH]; [simpl; lra|]. cbn [below terms_value fold_right].
  fold (below u l) (terms_value l). destruct (Z.sqrt_spec (Zpos (u * u * r))) as (low%IZR_le & high%IZR_lt); [easy|].
  pose proof (IZR_le _ _ (Z.sqrt_nonneg (Zpos (u * u * r)))) as pos. set (s := Z.sqrt _) in *. clearbody s.
  destruct (root_squared r) as (? & E). assert (0 < IZR (Zpos u)) by now apply IZR_lt.
  rewrite !Pos2Z.inj_mul, !mult_IZR, <- E in low, high. rewrite succ_IZR in high.
  assert (0 < IZR (Zpos u) * root r) by now apply Rmult_lt_0_compat.
  assert (IZR s <= IZR (Zpos u) * root r <= IZR s + 1) as close
    by (clear E IH; split; apply Rsqr_incr_0_var; unfold Rsqr; lra).
  rewrite Q2R_reduced, Q2R_plus, Q2R_mult, Q2R_integer. unfold term_value. cbn [fst snd]. clear - IH close.
  destruct (Q2R_at_most 0 c) as [sign | sign]; rewrite ?plus_IZR; replace (Q2R 0) with 0 in sign by lra; nra.
Qed.

Definition passes (test : Q -> bool) l :=
  fold_right (fun bits finer _ => if test (below (2 ^ bits) l) then true else finer tt) (fun _ => false)
    [32; 256; 4096]%positive tt.
Definition not_negative := passes (Qle_bool 0).
Definition above_zero := passes (fun q => negb (Qle_bool q 0)).

Lemma passes_spec test l : passes test l = true -> exists u, test (below u l) = true.
Proof.
  unfold passes. induction [32; 256; 4096]%positive as [|bits finer IH]; cbn [fold_right]; [easy|].
  destruct (test (below (2 ^ bits) l)) eqn:E; eauto.
Qed.

Lemma not_negative_spec l : not_negative l = true -> 0 <= terms_value l.
Proof.
  intros (u & H%Qle_bool_imp_le%Qle_Rle)%passes_spec. pose proof (below_value u l).
  assert (0 < IZR (Zpos u)) by (now apply IZR_lt). replace (Q2R 0) with 0 in H by lra. nra.
Qed.

Lemma above_zero_spec l : above_zero l = true -> 0 < terms_value l.
Proof.
  unfold above_zero. intros (u & H)%passes_spec. pose proof (below_value u l).
  destruct (Q2R_at_most (below u l) 0) as [|sign]; [easy|].
  assert (0 < IZR (Zpos u)) by (now apply IZR_lt). replace (Q2R 0) with 0 in sign by lra. nra.
Qed.

(** ** Real numbers as a file spells them *)

Inductive formula :=
| Whole (z : Z) | Decimal (q : Q) | Negated (x : formula) | Root (x : formula)
| Plus (x y : formula) | Minus (x y : formula) | Times (x y : formula) | Over (x y : formula).

Fixpoint value x := match x with
  | Whole z => IZR z | Decimal q => Q2R q | Negated x => - value x | Root x => sqrt (value x)
  | Plus x y => value x + value y | Minus x y => value x - value y
  | Times x y => value x * value y | Over x y => value x / value y end.

Ltac formula_of x := lazymatch x with
  | IZR ?z => constr:(Whole z)
  | Q2R ?q => constr:(Decimal q)
  | - ?x => let x := formula_of x in constr:(Negated x)
  | sqrt ?x => let x := formula_of x in constr:(Root x)
  | ?op ?x ?y =>
      let op := lazymatch op with Rplus => Plus | Rminus => Minus | Rmult => Times | Rdiv => Over end in
      let x := formula_of x in let y := formula_of y in constr:(op x y)
  end.

(** Only a rational has its root taken, and only a single term is divided by. *)
Fixpoint terms_of x : option (list term) :=
  let both x y join := match terms_of x, terms_of y with Some l, Some m => join l m | _, _ => None end in
  match x with
  | Whole z => Some [(inject_Z z, 1%positive)]
  | Decimal q => Some [(q, 1%positive)]
  | Negated x => option_map (minus []) (terms_of x)
  | Root x => match terms_of x with
      | Some [(Zpos a # b, 1%positive)] => Some [(1 # b, (a * b)%positive)]
      | Some [(0 # _, _)] => Some [(0%Q, 1%positive)]
      | _ => None end
  | Plus x y => both x y (fun l m => Some (merge (l ++ m)))
  | Minus x y => both x y (fun l m => Some (minus l m))
  | Times x y => both x y (fun l m => Some (times l m))
  | Over x y => both x y (fun l m => match m with [(c, r)] => Some (times l [((1 # r) / c, r)%Q]) | _ => None end)
  end.

Lemma terms_of_value x : forall l, terms_of x = Some l -> terms_value l = value x.
Proof.
  induction x as [z | q | x IH | x IH | x IH y IH' | x IH y IH' | x IH y IH' | x IH y IH']; cbn [terms_of value];
    intros r;
    try (destruct (terms_of x) as [l|]; [rewrite <- (IH l eq_refl) | easy]);
    try (destruct (terms_of y) as [m|]; [rewrite <- (IH' m eq_refl) | easy]).
  1-3, 5-7: intros [= <-]; rewrite ?minus_value, ?times_value, ?merge_value, ?app_value; simpl;
    rewrite ?rational_value, ?Q2R_integer; lra.
  - destruct l as [|(([|a|], b), s) [|]]; try easy; try (now destruct s).
    + intros [= <-]. unfold terms_value, term_value, Q2R. simpl. rewrite !Rmult_0_l, Rplus_0_l. now rewrite sqrt_0.
    + destruct s; try easy. intros [= <-]. cbn [terms_value fold_right]. rewrite rational_value, !Rplus_0_r.
      unfold term_value, Q2R. cbn [fst snd Qnum Qden]. fold (IZR (Zpos a) / IZR (Zpos b)).
      rewrite sqrt_div_alt, root_product by now apply IZR_lt. fold (root a) (root b).
      destruct (root_squared b) as (? & <-). field. lra.
  - destruct m as [|(c, s) [|]]; try easy. intros [= <-]. rewrite times_value. apply Rmult_eq_compat_l.
    unfold terms_value, term_value. cbn [fold_right fst snd]. rewrite Q2R_quotient, !Rplus_0_r, Rinv_mult.
    unfold Q2R at 1, Rdiv. cbn [Qnum Qden]. destruct (root_squared s) as (? & <-). generalize (/ Q2R c). intro. field.
    lra.
Qed.

(** ** Rounding *)

Definition square (t : term) : Q := Qred (fst t * fst t * inject_Z (Zpos (snd t))).

Lemma square_value t : Q2R (square t) = term_value t ^ 2.
Proof.
  unfold square, term_value. rewrite Q2R_reduced, !Q2R_mult, Q2R_integer, <- (proj2 (root_squared _)). ring.
Qed.

(** The square of t rounded down to a multiple of α, from the squares of the two. *)
Definition rounded_square (α2 t2 : Q) : Q :=
  if Qeq_bool α2 0 then t2 else let m := Z.sqrt (Qfloor (t2 / α2)) in Qred (inject_Z (m * m) * α2).

Lemma rounded_square_value α2 t2 α t : 0 <= α -> 0 <= t -> Q2R α2 = α ^ 2 -> Q2R t2 = t ^ 2 ->
  Q2R (rounded_square α2 t2) = round α t ^ 2.
Proof.
  intros Hα Ht Eα Et. unfold rounded_square, round. rewrite Q2R_if_zero, Eα.
  destruct (Req_EM_T (α ^ 2) 0), (Req_EM_T α 0); [easy | nra | nra|].
  rewrite Q2R_reduced, Q2R_mult, Q2R_integer, mult_IZR, <- Q2R_floor, Q2R_quotient, Eα, Et.
  replace (t ^ 2 / α ^ 2) with ((t / α) ^ 2) by now field.
  assert (pos : 0 <= t / α) by (apply Rmult_le_pos; [easy | apply Rlt_le, Rinv_0_lt_compat; lra]).
  generalize dependent (t / α). clear. intros x pos. rewrite (Z.sqrt_unique _ (Int_part x)); [ring|].
  pose proof (base_Int_part x). pose proof (IZR_le _ _ (floor_greatest 0 x pos)). pose proof (base_Int_part (x ^ 2)).
  split; [apply floor_greatest | apply lt_IZR]; rewrite mult_IZR, ?succ_IZR; nra.
Qed.
