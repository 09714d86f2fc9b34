(** What prices and slopes prove, as in ../../docs/certificates.md: weak duality, and the tangents of the terms. *)
From KExchange Require Import Sets Sharper_Payments.

Section Duality.
Context {G : Ground}.

Lemma weak_duality {Term Row} (terms : list Term) (rows : list Row) (term : Term -> set -> R) intercept coefficient
  (a : Row -> element -> R) b price (chosen open X : set) :
  let Σ {T} (l : list T) g := fold_right Rplus 0 (map g l) in
  let profit e := Σ terms (fun j => coefficient j e) - Σ rows (fun i => price i * a i e) in
  (forall j, In j terms -> term j X <= intercept j + sum X (coefficient j)) ->
  (forall i, In i rows -> 0 <= price i /\ sum X (a i) <= b i) ->
  chosen ⊆ X -> X ⊆ chosen ∪ open ->
  Σ terms (fun j => term j X) <=
  Σ terms intercept + Σ rows (fun i => price i * b i) + sum chosen profit + sum open (fun e => Rmax 0 (profit e)).
Proof.
  intros Σ profit above feasible low high.
  assert (tangents :
    Σ _ terms (fun j => term j X) <= Σ _ terms intercept + sum X (fun e => Σ _ terms (fun j => coefficient j e))).
  { clear - above. unfold Σ. induction terms as [|j l IH]; simpl; [rewrite sum_const; lra|]. rewrite sum_plus.
    specialize (IH (fun j H => above j (or_intror H))). specialize (above j (or_introl eq_refl)).
    change (fun e => coefficient j e) with (coefficient j). lra. }
  assert (prices : sum X (fun e => Σ _ rows (fun i => price i * a i e)) <= Σ _ rows (fun i => price i * b i)).
  { clear - feasible. unfold Σ. induction rows as [|i l IH]; simpl; [rewrite sum_const; lra|].
    rewrite sum_plus, sum_scale.
    apply Rplus_le_compat; [apply Rmult_le_compat_l; now apply feasible, in_eq | auto using in_cons]. }
  enough (profits : sum X profit <= sum chosen profit + sum open (fun e => Rmax 0 (profit e)))
    by (unfold profit in profits at 1; rewrite sum_minus in profits; lra).
  rewrite (sum_split chosen X). replace (X ∩ chosen) with chosen by sets. apply Rplus_le_compat_l.
  apply Rle_trans with (sum (X ∖ chosen) (fun e => Rmax 0 (profit e)));
    [apply sum_le; intros; apply Rmax_r | apply sum_subset; [sets | intro; apply Rmax_l]].
Qed.

Lemma coverage_tangent (covers X : set) w λ : 0 <= w -> 0 <= λ <= 1 ->
  (if existsb (X ∩ covers) elements then w else 0) <= (1 - λ) * w + sum X (fun e => if covers e then λ * w else 0).
Proof.
  intros Hw Hλ. rewrite <- sum_inter. assert (0 <= λ * w <= w) by nra. destruct existsb eqn:E.
  - apply existsb_exists in E as (e & _ & He). pose proof (term_le_sum e _ (fun _ => λ * w) He ltac:(easy)). lra.
  - pose proof (sum_nonneg (X ∩ covers) (fun _ => λ * w) ltac:(easy)). lra.
Qed.

Lemma budget_tangent (X : set) a B λ : (forall e, 0 <= a e) -> 0 <= B -> 0 <= λ <= 1 ->
  Rmin B (sum X a) <= (1 - λ) * B + sum X (fun e => λ * Rmin (a e) B).
Proof.
  intros Ha HB Hλ. rewrite sum_scale. pose proof (Rmin_l B (sum X a)).
  enough (Rmin B (sum X a) <= sum X (fun e => Rmin (a e) B)) by nra. clear - Ha HB. unfold sum.
  enough (0 <= fold_right Rplus 0 (map a (filter X elements)) /\ _) as (_ & H) by exact H.
  induction (filter X elements) as [|e l IH]; simpl; [|specialize (Ha e); revert IH]; repeat apply Rmin_case_strong;
    lra.
Qed.

Lemma facility_tangent (X : set) offer u : 0 <= u ->
  fold_right Rmax 0 (map offer (filter X elements)) <= u + sum X (fun e => Rmax 0 (offer e - u)).
Proof.
  intros Hu. fold (greatest X offer). destruct (greatest_attained X offer) as [-> | (e & He & ->)].
  - pose proof (sum_nonneg X _ (fun e _ => Rmax_l 0 (offer e - u))). lra.
  - pose proof (term_le_sum e X _ He (fun e => Rmax_l 0 (offer e - u))). pose proof (Rmax_r 0 (offer e - u)). lra.
Qed.

(** φ lies below the line c + λt, which it touches where [far] starts to be positive. An amount beyond that point is
    charged what it is worth alone, less c. *)
Lemma tangent (X : set) a (φ far : R -> R) c λ : (forall e, 0 <= a e) -> (forall s t, s <= t -> far s <= far t) ->
  (forall t, 0 <= t -> φ t <= c + λ * t) ->
  (forall t s, 0 <= t -> 0 <= s -> 1 < far t -> φ (s + t) <= φ t + λ * s /\
    (1 < far s -> φ (s + t) <= φ t + φ s - c)) ->
  φ (sum X a) <= c + sum X (fun e => if Rle_dec (far (a e)) 1 then λ * a e else φ (a e) - c).
Proof.
  intros Ha rising line beyond. set (g := fun e => if Rle_dec _ _ then _ else _).
  destruct (empty_or_greatest X a) as [-> | (top & Htop & greatest)]; [rewrite !sum_empty; specialize (line 0); lra|].
  destruct (Rle_dec (far (a top)) 1) as [near | large].
  - rewrite (sum_ext X g (fun e => λ * a e)), sum_scale; [now apply line, sum_nonneg|].
    intros e He%greatest%rising. unfold g. destruct Rle_dec; lra.
  - rewrite !(sum_remove top X) by easy. unfold g at 1. destruct Rle_dec; [easy|].
    enough (0 <= sum (X ∖ single top) a /\ φ (a top + sum (X ∖ single top) a) <= φ (a top) + sum (X ∖ single top) g)
      by lra.
    unfold sum. induction (filter _ elements) as [|e l (pos & IH)]; simpl; [rewrite Rplus_0_r; lra|].
    set (t := fold_right Rplus 0 (map a l)) in *. pose proof (Ha top). pose proof (Ha e).
    pose proof (rising (a top) (a top + t)).
    destruct (beyond (a top + t) (a e)); try lra. replace (a top + (a e + t)) with (a e + (a top + t)) by ring.
    unfold g at 1. destruct Rle_dec; lra.
Qed.

Lemma root_tangent (X : set) a λ : (forall e, 0 <= a e) -> 0 < λ -> let c := / (4 * λ) in
  sqrt (sum X a) <= c + sum X (fun e => if Rle_dec (4 * λ ^ 2 * a e) 1 then λ * a e else sqrt (a e) - c).
Proof.
  intros Ha Hλ c. assert (E : 4 * λ * c = 1) by (unfold c; field; lra). clearbody c. assert (Hc : 0 < c) by nra.
  assert (large : forall t, 0 <= t -> 1 < 4 * λ ^ 2 * t -> 1 <= 2 * λ * sqrt t /\ 2 * c <= sqrt t).
  { intros t (? & Et)%root_spec far.
    assert (1 <= 2 * λ * sqrt t) by (apply le_by_squares; [nra | rewrite <- Et in far; lra]).
    clear Et far. split; nra. }
  apply (tangent X a sqrt (fun t => 4 * λ ^ 2 * t)); [easy | intros; apply Rmult_le_compat_l; nra | |]; clear Ha.
  - intros t (_ & Et)%root_spec. rewrite <- Et at 2. apply (Rmult_le_reg_l (4 * λ)); [lra|].
    pose proof (pow2_ge_0 (2 * λ * sqrt t - 1)). lra.
  - intros t s Ht Hs (slope & x)%large; [|easy]. destruct (root_spec t), (root_spec s), (root_spec (s + t)); try lra.
    split.
    + assert (0 <= λ * s) by (apply Rmult_le_pos; lra). apply le_by_squares; [lra|]. pose proof (pow2_ge_0 (λ * s)).
      assert (1 * s <= 2 * λ * sqrt t * s) by now apply Rmult_le_compat_r. lra.
    + intros (_ & y)%large; [|easy]. apply le_by_squares; [lra|]. pose proof (pow2_ge_0 c).
      assert (2 * c * sqrt s <= sqrt t * sqrt s /\ 2 * c * sqrt t <= sqrt s * sqrt t) by now split;
        apply Rmult_le_compat_r. lra.
Qed.

Lemma log_below x y : 0 < x -> 0 < y -> ln x <= ln y + x / y - 1.
Proof.
  intros Hx Hy. pose proof (exp_ineq1_le (ln (x / y))) as H. rewrite exp_ln in H by now apply Rdiv_lt_0_compat.
  unfold Rdiv in *. rewrite ln_mult, ln_Rinv in H by auto using Rinv_0_lt_compat. lra.
Qed.

Lemma log_tangent (X : set) a λ : (forall e, 0 <= a e) -> 0 < λ <= 1 -> let c := λ - 1 - ln λ in
  ln (1 + sum X a) <= c + sum X (fun e => if Rle_dec (λ * (1 + a e)) 1 then λ * a e else ln (1 + a e) - c).
Proof.
  intros Ha Hλ c. apply (tangent X a (fun t => ln (1 + t)) (fun t => λ * (1 + t))); [easy | intros; nra | |]; clear Ha;
    unfold c.
  - intros t Ht. pose proof (log_below (λ * (1 + t)) 1) as H. rewrite ln_1, ln_mult in H by lra.
    specialize (H ltac:(nra)). lra.
  - assert (inverse : forall t, 0 <= t -> 1 < λ * (1 + t) -> / (1 + t) <= λ)
      by (intros t ? ?; apply (Rmult_le_reg_r (1 + t)); rewrite ?Rinv_l; lra).
    intros t s Ht Hs x%inverse; [|easy]. split.
    + eapply Rle_trans; [apply (log_below _ (1 + t)); lra|].
      replace (_ / _) with (1 + s * / (1 + t)) by (field; lra). nra.
    + intros y%inverse; [|easy]. assert (0 < (1 + t) * (1 + s)) by (apply Rmult_lt_0_compat; lra).
      eapply Rle_trans; [apply (log_below _ ((1 + t) * (1 + s) * λ)); [lra | now apply Rmult_lt_0_compat]|].
      rewrite !ln_mult by lra. enough ((1 + (s + t)) / ((1 + t) * (1 + s) * λ) <= 2 - λ) by lra.
      apply (Rmult_le_reg_r λ); [lra|].
      replace (_ / _ * λ) with (1 - (1 - / (1 + t)) * (1 - / (1 + s))) by (field; lra).
      clear - x y Hλ. nra.
Qed.
End Duality.
