(** Lemma E of ../payments.md for k ≥ 5, from linear proofs on boxes.

    The rows hold the irrational r = ρ/k. Once r² is replaced by its value, (5) is affine in r, so it is enough to prove
    it for a rational just below r and one just above. *)
From Coq Require Import QArith Lra.
From KExchange Require Import Rationals Sharper_Payments Sharper_Member.
Local Open Scope R_scope.

Definition within (low high : Z) x := IZR low <= 1024 * x <= IZR high.

(** What is known of the rate y at the standing s when r is moved to r', all times b. *)
Definition pays rows r' s y b := b * p s <= b * (y + 0.00001) ^ 2 /\ b * 0.419 <= b * y /\
  0 <= b * p s <= b * q s /\ 0 <= b * μ s <= b * ν s /\ b * (q s + ν s) <= b /\
  fold_right (fun a P => b * (r' + at_standing a s) <= b * y /\ P) True rows.

Definition paid_enough rows r' third spare := forall s t v X y z,
  within 409 1024 v -> within 429 5120 y -> within 171 5120 (v * z) ->
  pays rows r' s y 1 -> pays rows r' t z (v ^ 2) -> 0.419 * v <= v * z ->
  X <= p s + v ^ 2 -> X <= 1 + p t * v ^ 2 -> X <= q s + (1 - μ t) * v ^ 2 -> X <= 1 - μ s + q t * v ^ 2 ->
  X <= 1 - ν s + (1 - ν t) * v ^ 2 ->
  X + third * v ^ 2 <= (y + v * z + 0.42 * third * v) ^ 2 + spare * (1 + v) ^ 2.

Section Reduction.
Variables (k : nat) (rows : list row) (r r0 c : R).
Hypotheses (Hk : (5 <= k)%nat) (close : r0 <= r <= r0 + 0.00001) (square : r ^ 2 = c) (small : INR k * r <= 4.9).
Hypothesis floor : above_floor_and_root (rate r rows) 0.42.
Hypothesis low : paid_enough rows r0 0 (c - r0 ^ 2).
Hypothesis high : paid_enough rows (r0 + 0.00001) 0 (c - (r0 + 0.00001) ^ 2).
Hypothesis three : paid_enough rows r0 1 0.

Lemma moved r' s b : r0 <= r' <= r0 + 0.00001 -> in_range s -> 0 <= b -> pays rows r' s (rate r rows s + r' - r) b.
Proof.
  intros near range pos. destruct (floor s range) as (least & root). red in range.
  destruct (root_spec (p s)) as (? & E); [lra|].
  repeat split; try (apply Rmult_le_compat_l || apply Rmult_le_pos); try lra.
  - rewrite <- E at 1. apply pow_incr. lra.
  - clear - pos range. nra.
  - generalize (rate r rows s) (proj2 (rate_above r rows s)). clear - pos. intros y H.
    induction rows as [|a l IH]; simpl; [easy|]. split; [|auto using in_cons].
    apply Rmult_le_compat_l; [easy|]. specialize (H a (in_eq _ _)). lra.
Qed.

Lemma rivals_are_paid : lemma_E k (rate r rows) 0.42 (INR k * r).
Proof.
  intros s t v X Hv (Hs & Ht & ps & pt & qs & qt & both) most_y most_z. specialize (both Hk).
  pose proof (Rmax_r 0 (X - v ^ 2)) as ps'. pose proof (Rmax_r 0 (X - 1)) as pt'. rewrite <- ps in ps'.
  rewrite <- pt in pt'.
  destruct (floor s Hs) as (least_y & _), (floor t Ht) as (least_z & _).
  assert (at_end : forall r' third spare, r0 <= r' <= r0 + 0.00001 -> paid_enough rows r' third spare ->
    X + third * v ^ 2 <=
      (rate r rows s + r' - r + v * (rate r rows t + r' - r) + 0.42 * third * v) ^ 2 + spare * (1 + v) ^ 2).
  { intros r' third spare near H. assert (z : 0.419 <= rate r rows t + r' - r <= 5) by lra.
    apply (H s t); try apply moved; auto using pow2_ge_0; unfold within; try lra; clear - z Hv; nra. }
  set (y := rate r rows s) in *. set (z := rate r rows t) in *. clearbody y z. split.
  - apply at_end in low, high; try lra. rewrite <- square in low, high. clear - low high close.
    destruct (Rle_dec 0 ((1 + v) * (y - r + v * (z - r)))) as [sign | sign].
    + assert (0 <= (r - r0) * ((1 + v) * (y - r + v * (z - r)))) by (apply Rmult_le_pos; lra). lra.
    + assert (0 <= (r0 + 0.00001 - r) * - ((1 + v) * (y - r + v * (z - r)))) by (apply Rmult_le_pos; lra). lra.
  - apply at_end in three; [|lra]. rewrite Rmult_0_l, Rplus_0_r, Rmult_1_l in three.
    apply (Rle_trans _ _ _ three), pow_incr.
    clear - close least_y least_z Hv. nra.
Qed.
End Reduction.

(** ** Boxes *)

(** How the range of v, y and u = vz is cut, in units of 1/1024. *)
Inductive axis := V | Y | U.
Inductive cuts := Box | Cut (x : axis) (at_ : Z) (lower upper : cuts).

Lemma cut low middle high x : within low high x -> within low middle x \/ within middle high x.
Proof. unfold within. lra. Qed.

Fixpoint products l := match l with
  | [] => True
  | a :: rest => 0 <= a /\ fold_right (fun b P => 0 <= a * b /\ P) (products rest) l end.

Lemma products_of_sides l : Forall (Rle 0) l -> products l.
Proof.
  induction 1 as [|a l Ha Hl IH]; [easy|]. split; [easy|]. split; [now apply Rmult_le_pos|].
  generalize dependent (products l). induction Hl; simpl; auto using Rmult_le_pos.
Qed.

Lemma box_facts v y u v0 v1 y0 y1 u0 u1 weight r' : within v0 v1 v -> within y0 y1 y -> within u0 u1 u ->
  let low := (IZR y0 + IZR u0 + weight * IZR v0) / 1024 in let high := (IZR y1 + IZR u1 + weight * IZR v1) / 1024 in
  let off point := 0 <= (y + u + weight * v - point) ^ 2 in
  off (2 * r') /\ off ((2 * low + high) / 3) /\ off ((low + 2 * high) / 3) /\
  products [1024 * v - IZR v0; IZR v1 - 1024 * v; 1024 * y - IZR y0; IZR y1 - 1024 * y; 1024 * u - IZR u0;
    IZR u1 - 1024 * u].
Proof.
  unfold within. intros. repeat (split; [apply pow2_ge_0|]). apply products_of_sides.
  repeat (apply Forall_cons; [lra|]). easy.
Qed.

Ltac in_boxes tree := lazymatch goal with |- paid_enough ?rows ?r' ?third _ =>
  let Hv := fresh in let Hy := fresh in let Hu := fresh in
  let rec follow tree := lazymatch tree with
    | Cut ?x ?middle ?lower ?upper =>
        let H := lazymatch x with V => Hv | Y => Hy | U => Hu end in
        apply (cut _ middle) in H as [H | H]; [follow lower | follow upper]
    | Box => generalize (box_facts _ _ _ _ _ _ _ _ _ (0.42 * third) r' Hv Hy Hu); clear Hv Hy Hu;
             cbv beta iota zeta delta [products fold_right]; lra
    end in
  let tree := eval cbv in tree in let listed := eval cbv in rows in
  change rows with listed; intros ? ? ? ? ? ? Hv Hy Hu;
  cbv beta iota delta [pays fold_right at_standing c_one c_p c_q c_μ c_ν]; intros; follow tree end.
