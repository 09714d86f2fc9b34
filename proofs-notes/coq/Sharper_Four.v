(** Lemmas D and E of ../payments.md for k = 4, with the rows that it gives.

    The rows are affine in θ = √2/3. So each inequality is proved for a rational θ just below that and one just
    above. *)
From Coq Require Import Lra Lia Setoid Morphisms.
From KExchange Require Import Sharper_Payments Sharper_Picks.

Definition θ := sqrt 2 / 3.

(** The six expressions whose greatest is the rate. *)
Definition term θ i s := match i with
  | 0%nat => 0.48 + 0.093 * p s + (θ - 22 / 75) * q s + (28 / 75 - θ) * μ s
  | 1%nat => 0.537 + 0.207 * p s + (θ - 611 / 1500) * q s + (389 / 1500 - θ) * μ s
  | 2%nat => 0.534 + 0.252 * p s + 0.07 * q s - 0.257 * μ s
  | 3%nat => 0.437 + 0.079 * p s + 0.136 * q s - 0.013 * μ s
  | 4%nat => 0.42
  | _ => sqrt (p s) end.

Fixpoint best s n := match n with O => O | S m => if Rle_dec (term θ (best s m) s) (term θ n s) then n else best s m
  end.
Definition rate s := term θ (best s 5) s.

Lemma best_le s n : (best s n <= n)%nat.
Proof. induction n; cbn [best]; [|destruct Rle_dec]; lia. Qed.

Lemma rate_ge s i : (i <= 5)%nat -> term θ i s <= rate s.
Proof.
  unfold rate. generalize 5%nat. induction n as [|n IH]; intros H; [replace i with O by lia; apply Rle_refl|].
  cbn [best].
  destruct (Nat.eq_dec i (S n)) as [-> | ne]; [|specialize (IH ltac:(lia))]; destruct Rle_dec; lra.
Qed.

Lemma rate_least : above_floor_and_root rate 0.42.
Proof. intros s _. split; [apply (rate_ge s 4) | apply (rate_ge s 5)]; lia. Qed.

Lemma θ_value : θ ^ 2 = 2 / 9 /\ 0.4714 <= θ <= 0.47141.
Proof. destruct (root_spec 2); [lra|]. unfold θ. repeat split; [|apply le_by_squares ..]; lra. Qed.

(** ** Lemma D *)

(** The sums of the picks of exactly this cost. *)
Fixpoint picks l cost := match cost, l with
  | O, _ => [0]
  | _, [] => []
  | S less, s :: r => picks r cost ++ map (Rplus (p s)) (picks r less) ++
      match less with O => [] | S least => map (Rplus (q s)) (picks r least) end end.

Fixpoint all_at_most bound l := match l with [] => True | a :: r => a <= bound /\ all_at_most bound r end.

Lemma all_at_most_intro bound l : (forall a, In a l -> a <= bound) -> all_at_most bound l.
Proof. induction l; simpl; auto. Qed.

Lemma each_pick l cost bound : picks_at_most l cost bound -> all_at_most bound (picks l cost).
Proof.
  intros H. apply all_at_most_intro. intros σ found. enough (exists A B rest, Permutation l (A ++ B ++ rest) /\
    (length A + 2 * length B <= cost)%nat /\ σ = add_up A p + add_up B q) as (A & B & r & ? & ? & ->) by eauto.
  clear H. revert cost σ found. induction l as [|s l IH]; intros [|cost] σ found; try easy.
  1, 2: destruct found as [<- | []]; eexists [], [], _; split; [apply Permutation_refl | split; simpl; [lia | lra]].
  cbn [picks] in found. rewrite !in_app_iff in found. destruct found as [H | [(τ & <- & H)%in_map_iff | H]].
  3: destruct cost; [easy | apply in_map_iff in H as (τ & <- & H)].
  all: apply IH in H as (A & B & r & P & ? & ->).
  1: exists A, B, (s :: r). 2: exists (s :: A), B, r. 3: exists A, (s :: B), r.
  all: split; [permutes | split; simpl; [lia | lra]].
Qed.

Lemma between (f g : R -> R) : (forall t, f t - g t = (1 - t) * (f 0 - g 0) + t * (f 1 - g 1)) ->
  f 0.4714 <= g 0.4714 /\ f 0.47141 <= g 0.47141 -> f θ <= g θ.
Proof.
  intros affine ends. destruct θ_value as (_ & range). generalize (affine θ) (affine 0.4714) (affine 0.47141).
  destruct (Rle_dec (f 0 - g 0) (f 1 - g 1)); nra.
Qed.

Lemma tangent s c : in_range s -> 2 * c * sqrt (p s) <= p s + c * c.
Proof. intros ((H & _) & _). destruct (root_spec _ H). pose proof (pow2_ge_0 (sqrt (p s) - c)). lra. Qed.

Lemma tangent_at_half s : in_range s -> sqrt (p s) <= 3 / 2 * θ * (p s + 1 / 2).
Proof.
  intros H%(tangent s (3 / 2 * θ)). destruct θ_value as (E & ?). apply (Rmult_le_compat_l θ) in H; [|lra].
  replace (θ * (2 * (3 / 2 * θ) * sqrt (p s))) with (3 * θ ^ 2 * sqrt (p s)) in H by field.
  replace (3 / 2 * θ * (3 / 2 * θ)) with (9 / 4 * θ ^ 2) in H by field. rewrite E in H. lra.
Qed.

Ltac at_both_ends := match goal with |- ?f <= ?g =>
  match eval pattern θ in f with ?f _ => match eval pattern θ in g with ?g _ =>
    apply (between f g); [intro; ring | split; lra] end end end.

(** Roots are bounded by their tangents: at 1/2 if there are two, as in the four spokes, and else at a few points. *)
Ltac bound_roots := repeat match goal with |- context [sqrt (p ?s)] =>
  match goal with H : in_range s |- _ =>
    pose proof (tangent s 0.5 H); pose proof (tangent s 0.7 H); pose proof (tangent s 0.8 H);
    pose proof (tangent s 0.9 H); pose proof (tangent s 1 H); set (sqrt (p s)) in * end end.

Lemma four_terms a b c d i j m n : at_one_member 4 [a; b; c; d] -> (i <= j <= m /\ m <= n <= 5)%nat ->
  term θ i a + term θ j b + term θ m c + term θ n d <= 4 / 3 + 2 * θ.
Proof.
  intros (all%each_pick & each) order.
  destruct (each a [b; c; d]) as (Ha & a1%each_pick & _), (each b [a; c; d]) as (Hb & b1%each_pick & _),
    (each c [a; b; d]) as (Hc & c1%each_pick & _), (each d [a; b; c]) as (Hd & d1%each_pick & _); try permutes.
  clear each. cbn in all, a1, b1, c1, d1.
  assert (ordered : forall s, in_range s -> 0 <= p s <= q s) by now intros s (? & _).
  pose proof (ordered a Ha). pose proof (ordered b Hb). pose proof (ordered c Hc). pose proof (ordered d Hd).
  destruct i as [|[|[|[|[|[|i]]]]]]; try lia; destruct j as [|[|[|[|[|[|j]]]]]]; try lia;
    destruct m as [|[|[|[|[|[|m]]]]]]; try lia; destruct n as [|[|[|[|[|[|n]]]]]]; try lia; clear order ordered;
      cbn [term].
  all: try (bound_roots; at_both_ends).
  all: eapply Rle_trans; [apply Rplus_le_compat; [apply Rplus_le_compat_l|]; now apply tangent_at_half | at_both_ends].
Qed.

Lemma members_pay : lemma_D 4 rate (4 / 3 + 2 * θ).
Proof.
  intros l len (all & each). set (kind := fun s => INR (best s 5)).
  destruct (greatest_first kind l) as (d & l3 & P4 & top4); [now intros ->|]. rewrite P4 in len.
  destruct (greatest_first kind l3) as (c & l2 & P3 & top3); [now intros ->|]. simpl in len. rewrite P3 in len.
  destruct (greatest_first kind l2) as (b & l1 & P2 & top2); [now intros ->|]. simpl in len. rewrite P2 in len.
  destruct l1 as [|a [|]]; try easy. assert (P : Permutation l [a; b; c; d]) by permutes.
  rewrite (add_up_permutation _ _ _ P). eapply Rle_trans;
    [|apply (four_terms a b c d (best a 5) (best b 5) (best c 5) (best d 5))].
  - cbn [add_up fold_right]. unfold rate. lra.
  - split; [now apply (picks_permuted l) | intros s others H; apply each; now rewrite P].
  - repeat split; [apply INR_le, top2 | apply INR_le, top3; rewrite P2 | apply INR_le, top4;
      rewrite P3 | apply best_le];
      apply in_eq.
Qed.

(** ** Lemma E *)

Definition products l := flat_map (fun a => map (fun b => - (a * b)) l) l.

Lemma products_nonneg l : Forall (Rle 0) l -> all_at_most 0 (products l).
Proof.
  intros H. apply all_at_most_intro. rewrite Forall_forall in H.
  intros x (a & Ha%H & (b & <- & Hb%H)%in_map_iff)%in_flat_map.
  nra.
Qed.

Definition within (low high : Z) x := IZR low <= 1024 * x <= IZR high.

Lemma halves low middle high x : within low high x -> within low middle x \/ within middle high x.
Proof. unfold within. lra. Qed.

(** Each box has a linear proof from the products of the distances to its sides, and one square. *)
Ltac in_box v y z third :=
  match goal with Hv : within ?v0 ?v1 v, Hy : within ?y0 ?y1 y, Hz : within ?z0 ?z1 z |- _ =>
    first [
      unfold within in Hv, Hy, Hz;
      pose proof (products_nonneg [1024 * v - IZR v0; IZR v1 - 1024 * v; 1024 * y - IZR y0; IZR y1 - 1024 * y;
        1024 * z - IZR z0; IZR z1 - 1024 * z] ltac:(clear - Hv Hy Hz; repeat apply Forall_cons; (easy || lra))) as box;
      cbn [products flat_map map app all_at_most] in box;
      pose proof (pow2_ge_0 (y + z + third * v - (IZR y0 + IZR y1 + IZR z0 + IZR z1 + third * (IZR v0 + IZR v1)) /
        2048));
      lra
    | let halve H low high := let middle := eval compute in ((low + high) / 2)%Z in
        match eval compute in (low + 4 <? high)%Z with true => apply (halves low middle) in H as [H | H] end in
      match eval compute in (y1 - y0 <=? v1 - v0, z1 - z0 <=? v1 - v0, z1 - z0 <=? y1 - y0)%Z with
      | (true, true, _) => halve Hv v0 v1 | (_, _, true) => halve Hy y0 y1 | _ => halve Hz z0 z1 end;
      in_box v y z third ] end.

(** y is at least every term with θ moved to θ', up to 0.00001 for the terms that θ is not in. *)
Definition nearly_pays θ' s y := term θ' 0 s <= y /\ term θ' 1 s <= y /\ term θ' 2 s <= y + 0.00001 /\
  term θ' 3 s <= y + 0.00001 /\ p s <= (y + 0.00001) ^ 2 /\ 0.41999 <= y <= 2.3.

Lemma rational_rows θ' s t v X y z : θ' = 0.4714 \/ θ' = 0.47141 -> 2 / 5 <= v <= 1 -> of_one_rival 4 s t (v ^ 2) X ->
  nearly_pays θ' s y -> nearly_pays θ' t z -> X <= (y + v * z) ^ 2 /\ X + v ^ 2 <= (y + v * z + 0.42 * v) ^ 2.
Proof.
  intros ends Hv (Hs & Ht & ps & pt & qs & qt & _) (y0 & y1 & y2 & y3 & y4 & Hy) (z0 & z1 & z2 & z3 & z4 & Hz).
  pose proof (Rmax_r 0 (X - v ^ 2)) as ps'. pose proof (Rmax_r 0 (X - 1)) as pt'. rewrite <- ps in ps'.
  rewrite <- pt in pt'.
  assert (Hs' : 0 <= p s <= q s /\ 0 <= μ s /\ q s + μ s <= 1) by (red in Hs; lra).
  assert (0 <= p t /\ p t <= q t /\ 0 <= μ t /\ q t + μ t <= 1 /\ 0.41999 <= z) as (t0 & t1 & t2 & t3 & t4)
    by (red in Ht; lra).
  assert (Bv : within 400 1024 v) by (red; lra). assert (By : within 430 2400 y) by (red; lra).
  assert (Bz : within 170 2400 (v * z)) by (clear - Hv Hz; red; nra).
  assert (floor : 0.41999 * v <= v * z) by (clear - Hv Hz; nra).
  apply (Rmult_le_compat_l _ _ _ (pow2_ge_0 v)) in z0, z1, z2, z3, z4, t0, t1, t2, t3, t4.
  clear Hs Ht ps pt Hv Hy Hz. cbn [term] in *. split.
  - pose proof (pow2_ge_0 (y + v * z - 1)). destruct ends as [-> | ->]; in_box v y (v * z) 0.
  - destruct ends as [-> | ->]; in_box v y (v * z) 0.42.
Qed.

Lemma rate_nearly_pays θ' s : 0.4714 <= θ' <= 0.47141 -> in_range s -> rate s <= 4 / 3 + 2 * θ ->
  nearly_pays θ' s (rate s + (θ' - θ) * (q s - μ s)).
Proof.
  intros near range most. destruct θ_value as (_ & ?). red in range.
  assert (shift : -0.00001 <= (θ' - θ) * (q s - μ s) <= 0.00001).
  { assert (-1 <= q s - μ s <= 1 /\ -0.00001 <= θ' - θ <= 0.00001) as (A & B) by lra. revert A B.
    generalize (q s - μ s) (θ' - θ). clear. intros. nra. }
  generalize (rate_ge s 0 ltac:(lia)) (rate_ge s 1 ltac:(lia)) (rate_ge s 2 ltac:(lia)) (rate_ge s 3 ltac:(lia))
    (rate_ge s 4 ltac:(lia)) (rate_ge s 5 ltac:(lia)).
  unfold nearly_pays. cbn [term]. intros. destruct (root_spec (p s)) as (? & E); [lra|]. repeat split; try lra.
  rewrite <- E at 1. apply pow_incr. lra.
Qed.

(** Move θ to whichever end lowers the sum paid. *)
Lemma rivals_are_paid : lemma_E 4 rate 0.42 (4 / 3 + 2 * θ).
Proof.
  intros s t v X Hv H y z. destruct θ_value as (_ & range). set (slope := q s - μ s + v * (q t - μ t)).
  assert (exists θ', (θ' = 0.4714 \/ θ' = 0.47141) /\ (θ' - θ) * slope <= 0) as (θ' & ends & lower)
    by (clear - range; destruct (Rle_dec 0 slope); [exists 0.4714 | exists 0.47141]; (split; [auto | nra])).
  apply (rate_nearly_pays θ') in y, z; [|(lra || apply H) ..].
  destruct (rational_rows θ' s t v X _ _ ends Hv H y z) as (two & three).
  assert (0 <= v * (rate t + (θ' - θ) * (q t - μ t))) by (apply Rmult_le_pos; red in z; lra).
  destruct y as (_ & _ & _ & _ & _ & ?). unfold slope in lower.
  split; [apply (Rle_trans _ _ _ two) | apply (Rle_trans _ _ _ three)]; apply pow_incr; lra.
Qed.
