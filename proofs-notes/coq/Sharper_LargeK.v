(** ../payments-large-k.md: one formula for the rate satisfies Lemmas D and E for every k ≥ 9. *)
From Coq Require Import Lra Lia Setoid Morphisms.
From KExchange Require Import Sharper_Payments Sharper_Picks.

(** ** Inequality (3): second shares *)

(** Some pick from l, whose cost is the length of l, sums to at least σ. *)
Definition reaches l σ := exists A B rest,
  Permutation l (A ++ B ++ rest) /\ (length A + 2 * length B = length l)%nat /\ σ <= add_up A p + add_up B q.

Lemma reaches_app l l' σ τ : reaches l σ -> reaches l' τ -> reaches (l ++ l') (σ + τ).
Proof.
  intros (A & B & r & P & cost & H) (A' & B' & r' & P' & cost' & H'). exists (A ++ A'), (B ++ B'), (r ++ r').
  rewrite !app_length, !add_up_app. repeat split; [permutes | lia | lra].
Qed.

Lemma reaches_shares l σ : σ <= add_up l p -> reaches l σ.
Proof. exists l, [], []. simpl. rewrite app_nil_r. repeat split; [easy | lia | lra]. Qed.

Definition excess s := q s - 2 * p s.

(** Cut the list into twos and threes. In each, one rival may take its second share while another takes nothing. *)
Lemma reaches_excess l : length l <> 1%nat -> reaches l (add_up l p + add_up l excess / 3).
Proof.
  assert (two : forall a b, reaches [a; b] (add_up [a; b] p + add_up [a; b] excess / 3)).
  { intros a b. destruct (Rle_dec (add_up [a; b] excess) 0); [apply reaches_shares; lra|].
    destruct (Rle_dec (q b) (q a)); [exists [], [a], [b] | exists [], [b], [a]];
      (repeat split; [permutes | unfold excess in *; simpl in *; lra]). }
  induction l as [l IH] using (induction_ltof1 _ (@length _)). intros long.
  destruct l as [|a [|b l]]; [apply reaches_shares; simpl; lra | easy|].
  destruct (Nat.eq_dec (length l) 1) as [one | more].
  - destruct l as [|c [|]]; try easy. set (σ := _ + _).
    destruct (Rle_dec σ (q a + p b)); [exists [b], [a], [c] |
      destruct (Rle_dec σ (q b + p c)); [exists [c], [b], [a] | exists [a], [c], [b]]];
      (repeat split; [permutes | unfold σ, excess in *; simpl in *; lra]).
  - apply IH in more; [|unfold ltof; simpl; lia]. apply (reaches_app _ _ _ _ (two a b)) in more.
    destruct more as (A & B & r & ? & ? & H'). exists A, B, r. repeat split; [easy .. | simpl in *; lra].
Qed.

Section LargeK.
Variable count : nat.
Hypothesis large : (9 <= count)%nat.

Let k := INR count.
Let K := sqrt (k ^ 2 - 1).
Let ρ := sqrt (k * (k + 1)) / 2.
Let T := 2 * K * ρ.

Definition fraction s := (k + q s - 2 * p s - μ s) / (2 * K * sqrt (1 - p s)).
Definition rate s := if Rlt_dec (1 / 2) (p s) then sqrt (p s) else Rmax (sqrt (p s)) (fraction s).

Lemma k_large : 9 <= k.
Proof. apply le_INR in large. simpl in large. unfold k. lra. Qed.

Lemma K_value : K ^ 2 = k ^ 2 - 1 /\ k - 1 / 2 <= K <= k.
Proof.
  pose proof k_large. destruct (root_spec (k ^ 2 - 1)) as (? & E); [nra|]. fold K in E.
  repeat split; [easy | apply le_by_squares; [easy | lra] | apply le_by_squares; lra].
Qed.

Lemma T_value : T ^ 2 = (k ^ 2 - 1) * k * (k + 1) /\ k ^ 2 + k / 2 - 0.65 <= T.
Proof.
  pose proof k_large. destruct K_value as (E & ?), (root_spec (k * (k + 1))) as (? & E'); [nra|].
  assert (T ^ 2 = (k ^ 2 - 1) * k * (k + 1)) by (rewrite Rmult_assoc, <- E, <- E'; unfold T, ρ; field).
  split; [easy|]. apply le_by_squares; [unfold T, ρ; repeat apply Rmult_le_pos; lra|].
  pose proof (pow2_ge_0 (k - 9)). lra.
Qed.

Lemma rate_root s : in_range s -> sqrt (p s) <= rate s /\ 0 <= rate s /\ p s <= rate s ^ 2.
Proof.
  intros ((H & _) & _). destruct (root_spec _ H).
  assert (sqrt (p s) <= rate s) by (unfold rate; destruct Rlt_dec; [lra | apply Rmax_l]). repeat split; nra.
Qed.

Lemma rate_fraction s : p s <= 1 / 2 -> k + q s - 2 * p s - μ s <= rate s * (2 * K * sqrt (1 - p s)).
Proof.
  intros small. pose proof k_large. destruct K_value as (_ & ?). pose proof (sqrt_lt_R0 (1 - p s) ltac:(lra)).
  apply Rle_trans with (fraction s * (2 * K * sqrt (1 - p s))); [right; unfold fraction; field; lra|].
  apply Rmult_le_compat_r; [nra|]. unfold rate. destruct Rlt_dec; [lra | apply Rmax_r].
Qed.

(** Inequality (1) of the page. *)
Lemma rate_large s : in_range s -> p s <= 1 / 2 -> 1 <= 5 * (1 - p s) * rate s ^ 2.
Proof.
  intros range small. pose proof (rate_fraction s small). pose proof k_large as Hk.
  destruct K_value as (E & _), (root_spec (1 - p s)) as (_ & E'); [lra|].
  assert (square : (k - 1) ^ 2 <= (rate s * (2 * K * sqrt (1 - p s))) ^ 2) by (apply pow_incr; red in range; lra).
  rewrite !Rpow_mult_distr, E, E' in square. apply (Rmult_le_reg_l (k ^ 2 - 1)); clear - square Hk; [nra|].
  pose proof (pow2_ge_0 (k - 9)). lra.
Qed.

Lemma rate_floor s : in_range s -> 1 <= 5 * rate s ^ 2.
Proof.
  intros range. destruct (rate_root s range) as (_ & _ & ?), (Rle_dec (p s) (1 / 2)) as [H1%rate_large|];
    try (easy || lra).
  destruct range as ((? & _) & _). pose proof (pow2_ge_0 (rate s)). nra.
Qed.

Let F := sqrt (1 / 5).

Lemma F_value : F ^ 2 = 1 / 5 /\ 0.42 <= F <= 1.
Proof. destruct (root_spec (1 / 5)); [lra|]. unfold F. repeat split; [easy | apply le_by_squares; lra ..]. Qed.

Lemma rate_least : above_floor_and_root rate F.
Proof.
  intros s range. destruct (rate_root s range) as (? & ? & _), F_value. pose proof (rate_floor s range).
  split; [apply le_by_squares|]; lra.
Qed.

(** ** Lemma F *)

(** The payment I of a neighbour of weight w. The other neighbour's competition, times its squared weight, is e. *)
Lemma neighbour_pays s w r e : in_range s -> 0 < w -> 0 <= r <= 3 * w -> w ^ 2 <= 2 * r ^ 2 ->
  p s * w ^ 2 = Rmax 0 (w ^ 2 - r ^ 2) -> w ^ 2 - r ^ 2 + e <= q s * w ^ 2 ->
  (k - 1) * w ^ 2 + r ^ 2 + e - μ s * w ^ 2 <= 2 * K * r * (rate s * w).
Proof.
  intros range pos Hr half E Hq. pose proof k_large as Hk. assert (a : 0 < w ^ 2) by (clear - pos; nra).
  revert E. apply Rmax_case_strong; intros side E.
  - assert (zero : p s = 0) by (clear - E a; nra). assert (w <= r) by (apply le_by_squares; lra).
    pose proof (rate_fraction s ltac:(lra)) as paid. rewrite zero, (Rminus_0_r 1), sqrt_1 in paid.
    apply (Rmult_le_compat_l (w * r)) in paid; [|apply Rmult_le_pos; lra]. red in range.
    assert (0 <= (k - 8 - μ s) * w) by (apply Rmult_le_pos; lra).
    assert (0 <= (r - w) * ((k - 2 - μ s) * w - 2 * r) /\ 0 <= q s * w * (r - w))
      by (split; repeat apply Rmult_le_pos; lra).
    lra.
  - assert (small : p s <= 1 / 2) by (clear - E a half; nra). pose proof (rate_fraction s small) as paid.
    destruct (root_spec (1 - p s)) as (? & E'); [lra|].
    assert (r = sqrt (1 - p s) * w) as Er
      by (apply Rle_antisym; apply le_by_squares; rewrite ?Rpow_mult_distr, ?E'; try apply Rmult_le_pos; lra).
    apply (Rmult_le_compat_l (w ^ 2)) in paid; [|lra]. rewrite Er at 2. lra.
Qed.

Lemma lemma_F s t v X : 2 / 5 <= v <= 1 -> of_one_rival count s t (v ^ 2) X -> X <= (rate s + v * rate t) ^ 2.
Proof.
  intros Hv (Hs & Ht & ps & pt & qs & qt & _). pose proof k_large as Hk.
  destruct (Rle_dec X 0); [pose proof (pow2_ge_0 (rate s + v * rate t)); lra|].
  destruct (rate_root s Hs) as (_ & y & ys), (rate_root t Ht) as (_ & z & zt).
  pose proof (Rmax_r 0 (X - v ^ 2)) as first. rewrite <- ps in first.
  assert (b : 0.16 <= v ^ 2 <= 1) by (clear - Hv; nra). destruct (Rle_dec (X - v ^ 2) (1 / 2)) as [far | near].
  - destruct (root_spec (1 + v ^ 2 - X)) as (? & E); [lra|]. set (r := sqrt (1 + v ^ 2 - X)) in *. clearbody r.
    assert (0 < r) by (clear - H E far; nra). assert (r <= 3 * v) by (apply le_by_squares; lra).
    assert (Is := neighbour_pays s 1 r (μ t * v ^ 2) Hs). assert (It := neighbour_pays t v r (μ s) Ht).
    rewrite ps in Is at 1. rewrite pt in It. replace (1 ^ 2 - r ^ 2) with (X - v ^ 2) in Is by lra.
    replace (v ^ 2 - r ^ 2) with (X - 1) in It by lra. rewrite <- ps in Is. rewrite <- pt in It.
    assert (both : (k - 1) * X + (k + 1) * r ^ 2 <= 2 * K * r * (rate s + v * rate t)).
    { do 5 (lapply Is; [clear Is; intro Is | lra]). do 5 (lapply It; [clear It; intro It | lra]). rewrite E in *. lra. }
    assert (square := pow_incr _ _ 2 (conj (ltac:(apply Rplus_le_le_0_compat; apply Rmult_le_pos;
      lra) : 0 <= (k - 1) * X + (k + 1) * r ^ 2) both)).
    destruct K_value as (EK & _). rewrite !Rpow_mult_distr, EK in square.
    apply (Rmult_le_reg_l ((k ^ 2 - 1) * r ^ 2)); [apply Rmult_lt_0_compat; [clear - Hk; nra | lra]|].
    pose proof (pow2_ge_0 ((k - 1) * X - (k + 1) * r ^ 2)). lra.
  - assert (0.707 <= rate s) as y_large by (apply le_by_squares; lra). pose proof (rate_floor t Ht) as floor.
    assert (0.447 <= rate t) as z_large by (apply le_by_squares; lra).
    enough (key : v * (1 - rate t ^ 2) <= 2 * rate s * rate t)
      by (apply (Rmult_le_compat_l v) in key; lra).
    assert (0.707 * rate t <= rate s * rate t) as product by (apply Rmult_le_compat_r; lra).
    destruct (Rle_dec v 0.79) as [light | heavy]; [clear - light Hv floor z_large product; nra|].
    assert (Hp : 0.195 <= p t)
      by (pose proof (Rmax_r 0 (X - 1)) as second; rewrite <- pt in second; clear - second near heavy Hv;
          assert (0.6241 <= v ^ 2) by nra; nra).
    assert (square : 0.248 <= rate t ^ 2).
    { destruct (Rle_dec (p t) (1 / 2)) as [H1%rate_large|]; [clear - H1 Hp floor; nra | easy | lra]. }
    assert (0.497 <= rate t) by (apply le_by_squares; lra).
    destruct (Rle_dec v 0.93) as [middle | heaviest]; [clear - middle Hv square H product; nra|].
    assert (Hp' : 0.4 <= p t)
      by (pose proof (Rmax_r 0 (X - 1)) as second; rewrite <- pt in second; clear - second near heaviest Hv;
          assert (0.86 <= v ^ 2) by nra; nra).
    assert (0.63 <= rate t) as z_larger by (apply le_by_squares; lra). clear - z_larger product Hv. nra.
Qed.

Lemma rivals_are_paid : lemma_E count rate F ρ.
Proof.
  intros s t v X Hv H _ _. pose proof (lemma_F s t v X Hv H). split; [easy|]. destruct H as (Hs & Ht & _).
  destruct (rate_least s Hs) as (y & _), (rate_least t Ht) as (z & _), F_value as (E & HF).
  assert (0 <= F * v * (rate s + v * rate t - 2 * F * v))
    by (apply Rmult_le_pos; [apply Rmult_le_pos; lra | clear - y z Hv HF; nra]).
  replace (X + v ^ 2) with (X + 5 * F ^ 2 * v ^ 2) by (rewrite E; lra). lra.
Qed.

(** ** Lemma G *)

Definition plain s := if Rlt_dec (1 / 2) (p s) then false else if Rle_dec (fraction s) (sqrt (p s)) then false else
  true.
Definition if_plain g s := if plain s then g s else 0.

Lemma plain_or_root s : in_range s ->
  if plain s then p s <= 1 / 2 /\ rate s = fraction s else 1 / 4 < p s /\ rate s = sqrt (p s).
Proof.
  intros range. pose proof (rate_large s range) as H. unfold plain, rate in *. destruct Rlt_dec; [lra|].
  destruct Rle_dec; [|rewrite Rmax_right; lra]. rewrite Rmax_left, pow2_sqrt in * by (red in range; lra).
  split; [|easy]. specialize (H ltac:(lra)). clear - H. nra.
Qed.

Lemma plain_excess l : length l = count -> at_one_member count l -> add_up l (if_plain excess) <= 3 * (1 - add_up l p).
Proof.
  intros len H. pose proof (fun s => member_in_range _ _ s H) as range. destruct H as (picks & _).
  assert (parts : exists plains roots, Permutation l (plains ++ roots) /\
    add_up l (if_plain excess) = add_up plains excess /\ 0 <= add_up plains p /\ INR (length roots) / 4 <= add_up roots
      p).
  { clear len picks. induction l as [|s l IH]; [exists [], []; simpl; repeat split; (easy || lra)|].
    destruct IH as (A & B & P & E & ? & ?); [auto with datatypes|]. specialize (range s (in_eq _ _)).
    pose proof (plain_or_root s range) as kind. red in range. cbn [add_up fold_right]. unfold if_plain at 1.
    fold (add_up l (if_plain excess)).
    destruct (plain s); [exists (s :: A), B | exists A, (s :: B)]; cbn [length]; rewrite ?S_INR;
      (split; [permutes | simpl; lra]). }
  destruct parts as (plains & roots & P & -> & ? & ?).
  assert (below : forall σ, reaches (plains ++ roots) σ -> σ <= 1).
  { intros σ (A & B & r & P' & cost & H'). apply (Rle_trans _ _ _ H'), (picks A B r); [permutes|].
    apply Permutation_length in P. lia. }
  rewrite (add_up_permutation _ _ _ P). pose proof (below _ (reaches_shares _ _ (Rle_refl _))) as all.
  rewrite add_up_app in *. assert (length roots <= 4)%nat by (apply INR_le; simpl; lra).
  apply Permutation_length in P. rewrite app_length in P.
  pose proof (below _ (reaches_app _ roots _ _ (reaches_excess plains ltac:(lia)) (reaches_shares _ _ (Rle_refl _)))).
  lra.
Qed.

Definition σ m h := (k - m) * (h ^ 2 / (h + 1)).

Lemma σ_value m n h : m <= 1 -> 1 <= h -> h ^ 2 * (1 - n) = 1 -> σ m h * n = (k - m) * (h - 1) /\ 4 * h <= σ m h.
Proof.
  intros Hm Hh E. pose proof k_large. unfold σ. split.
  - replace (_ * _ * n) with ((k - m) * (h ^ 2 * n) / (h + 1)) by (field; lra).
    replace (h ^ 2 * n) with (h ^ 2 - 1) by lra. field. lra.
  - assert (G : h ^ 2 / (h + 1) * (h + 1) = h ^ 2) by (field; lra). set (g := h ^ 2 / (h + 1)) in *.
    assert (h / 2 <= g) by (clear - G Hh; nra). clear E G. nra.
Qed.

Lemma h_exists n : 0 <= n <= 1 / 2 -> exists h, 1 <= h <= 1.415 /\ h ^ 2 * (1 - n) = 1 /\ h * sqrt (1 - n) = 1.
Proof.
  intros Hn. destruct (root_spec (1 - n)) as (? & E); [lra|]. set (r := sqrt (1 - n)) in *.
  assert (0.707 <= r <= 1) as Hr by (split; apply le_by_squares; lra). exists (/ r). rewrite <- E.
  assert (inverse : / r * r = 1) by (field; lra). repeat split; [clear - Hr inverse; nra .. | field; lra | easy].
Qed.

(** A plain rival whose competition is at least m - e lies below the chord. *)
Lemma plain_estimate s m n h e : in_range s -> plain s = true -> p s <= n -> m <= 1 -> 1 <= h -> h ^ 2 * (1 - n) = 1 ->
  0 <= e -> m - e <= μ s -> 2 * K * rate s <= k - m + σ m h * p s + h * excess s + h * e.
Proof.
  intros range is_plain small Hm Hh E He Hμ. pose proof (plain_or_root s range) as kind. rewrite is_plain in kind.
  destruct kind as (half & ->), K_value as (_ & ?). pose proof k_large. red in range.
  destruct (h_exists (p s)) as (u & Hu & Eu & inverse); [lra|]. destruct (σ_value m (p s) u) as (chord & _); [lra ..|].
  replace (2 * K * fraction s) with ((k + q s - 2 * p s - μ s) * (u * sqrt (1 - p s)) / sqrt (1 - p s));
    [|rewrite inverse; unfold fraction; field; split; [intro Z; rewrite Z in inverse|]; lra].
  replace (_ / sqrt _) with ((k + q s - 2 * p s - μ s) * u) by (field; intro Z; rewrite Z in inverse; lra).
  assert (u <= h) as uh.
  { apply le_by_squares; [lra|]. apply (Rmult_le_reg_r (1 - p s)); [lra|]. rewrite Eu, <- E at 1.
    apply Rmult_le_compat_l; [apply pow2_ge_0 | lra]. }
  assert (rises : h - u <= σ m h - σ m u).
  { apply (Rmult_le_reg_r ((h + 1) * (u + 1))); [apply Rmult_lt_0_compat; lra|].
    replace ((σ m h - _) * _) with ((h - u) * ((k - m) * (h * u + h + u))) by (unfold σ; field; lra).
    apply Rmult_le_compat_l; [lra|]. assert (0 <= h * u) by (apply Rmult_le_pos; lra).
    assert (0 <= (k - m - 2) * (h * u + h + u)) by (apply Rmult_le_pos; lra). lra. }
  apply (Rmult_le_compat_l (p s)) in rises; [|lra].
  assert (0 <= (h - u) * (q s - p s + e) /\ 0 <= u * (μ s - m + e)) by (split; apply Rmult_le_pos; lra).
  unfold excess. lra.
Qed.

Lemma root_estimate s m n τ : in_range s -> plain s = false -> p s <= n <= 1 / 2 -> m <= 1 ->
  2 * K * sqrt n - (k - m) <= τ * n -> 2 * K * rate s <= k - m + τ * p s.
Proof.
  intros range is_root small Hm H. pose proof (plain_or_root s range) as kind. rewrite is_root in kind.
  destruct kind as (quarter & ->), K_value as (_ & HK). pose proof k_large as Hk.
  destruct (root_spec (p s)) as (a0 & Ea), (root_spec n) as (b0 & Eb); try lra.
  set (a := sqrt (p s)) in *. set (b := sqrt n) in *. clearbody a b.
  assert (a <= b <= 0.71) as order by (split; apply le_by_squares; lra). rewrite <- Ea, <- Eb in *.
  apply (Rmult_le_compat_l (a ^ 2)) in H; [|lra]. apply (Rmult_le_reg_l (b ^ 2)); [lra|].
  assert (0 <= k - m - K * b) by (clear - HK Hk Hm order b0; nra).
  assert (0 <= k - m - K * a) by (clear - HK Hk Hm order a0; nra).
  assert (0 <= (b - a) * (a * (k - m - K * b) + b * (k - m - K * a)))
    by (apply Rmult_le_pos; [lra | apply Rplus_le_le_0_compat; now apply Rmult_le_pos]).
  lra.
Qed.

(** The rivals after the first. τ matters only if some rival is a root, and then n > 1/4. *)
Lemma later_rivals l m n h τ : (forall s, In s l -> in_range s /\ p s <= n /\ m <= μ s) ->
  n <= 1 / 2 -> m <= 1 -> 1 <= h -> h ^ 2 * (1 - n) = 1 -> (1 / 4 < n -> 2 * K * sqrt n - (k - m) <= τ * n) ->
  2 * K * add_up l rate <= INR (length l) * (k - m) + σ m h * add_up l (if_plain p) +
    τ * (add_up l p - add_up l (if_plain p)) + h * add_up l (if_plain excess).
Proof.
  intros each Hn Hm Hh E Hτ. induction l as [|s l IH]; [simpl; lra|].
  specialize (IH (fun a H => each a (in_cons _ _ _ H))). destruct (each s (in_eq _ _)) as (range & ? & ?).
  change (s :: l) with ([s] ++ l). rewrite !add_up_app, app_length, plus_INR. cbn [add_up fold_right length INR].
  pose proof (plain_or_root s range) as kind. unfold if_plain at 1 3 5. destruct (plain s) eqn:is.
  - enough (2 * K * rate s <= k - m + σ m h * p s + h * excess s + h * 0) by lra.
    apply (plain_estimate s m n); (easy || lra).
  - enough (2 * K * rate s <= k - m + τ * p s) by lra. apply (root_estimate s m n); (easy || lra).
Qed.

Lemma small_shares m h : 0 <= k * m <= 1 -> 1 <= h -> h ^ 2 * (1 - m) = 1 -> h * (k ^ 2 + 3 - 4 * k * m) <= T.
Proof.
  intros Hm Hh E. pose proof k_large as Hk. destruct T_value as (ET & ?). pose proof (pow2_ge_0 (k - 9)).
  apply le_by_squares; [lra|]. rewrite ET, Rpow_mult_distr.
  enough (key : (k ^ 2 + 3 - 4 * k * m) ^ 2 <= (1 - m) * ((k ^ 2 - 1) * k * (k + 1))).
  { apply (Rmult_le_compat_l _ _ _ (pow2_ge_0 h)) in key. now rewrite <- Rmult_assoc, E, Rmult_1_l in key. }
  assert (0 <= (k ^ 2 - 1) * (k - 9)) by (apply Rmult_le_pos; lra).
  assert (0 <= (1 - k * m) * ((k ^ 2 - 1) * (k - 7) - 16 * (1 - k * m))) by (apply Rmult_le_pos; lra). lra.
Qed.

Lemma first_bound m h : 1 <= k * m -> 1 <= h <= 1.415 -> h ^ 2 * (1 - m) = 1 ->
  σ m h + 3 / 2 * h * (m - / k) <= T - k * (k - m).
Proof.
  intros Hm Hh E. pose proof k_large as Hk. assert (k * / k = 1) as Ek by (field; lra).
  assert (0 <= / k <= 1 / 9 /\ / k <= m) as (small & order) by (clear - Hm Hk Ek; nra).
  destruct (h_exists (/ k)) as (u & Hu & Eu & _); [lra|]. destruct (σ_value (/ k) (/ k) u) as (start & _); [lra ..|].
  assert (square : u ^ 2 <= 9 / 8) by (clear - Eu small; nra). assert (u <= 1.061) as low by (apply le_by_squares; lra).
  assert (uh : u <= h).
  { apply le_by_squares; [lra|]. apply (Rmult_le_reg_r (1 - / k)); [lra|]. rewrite Eu, <- E at 1.
    apply Rmult_le_compat_l; [apply pow2_ge_0 | lra]. }
  assert (tight : σ (/ k) u + k ^ 2 - 1 <= T).
  { replace (σ (/ k) u) with (σ (/ k) u * / k * k) by (field; lra). rewrite start.
    pose proof (small_shares (/ k) u ltac:(lra) ltac:(lra) Eu) as H. revert H. apply Rle_trans. right. field. lra. }
  assert (steep : h - u <= m - / k).
  { replace (m - / k) with (u ^ 2 * (1 - / k) / u ^ 2 - h ^ 2 * (1 - m) / h ^ 2) by (field; lra). rewrite E, Eu.
    apply (Rmult_le_reg_r ((h * u) ^ 2)); [apply pow_lt, Rmult_lt_0_compat; lra|].
    replace ((1 / _ - _) * _) with ((h - u) * (h + u)) by (field; lra). apply Rmult_le_compat_l; [lra|].
    assert (0 <= h * u <= 1.51 /\ 3 * (h * u) <= 1.9 * (h + u)) as (? & ?) by (clear - Hh Hu low; repeat split; nra).
    clear - H H0. nra. }
  assert (flat : h ^ 2 / (h + 1) - u ^ 2 / (u + 1) <= 0.8 * (h - u)).
  { apply (Rmult_le_reg_r ((h + 1) * (u + 1))); [apply Rmult_lt_0_compat; lra|].
    replace ((_ - u ^ 2 / _) * _) with ((h - u) * (h * u + h + u)) by (field; lra).
    assert (0 <= (h - u) * (4 - h * u - h - u)) by (apply Rmult_le_pos; [lra | clear - Hh Hu low; nra]). lra. }
  assert (G : u ^ 2 / (u + 1) * (u + 1) = u ^ 2) by (field; lra). unfold σ in *.
  set (g := u ^ 2 / (u + 1)) in *. set (g' := h ^ 2 / (h + 1)) in *. assert (1 / 2 <= g) by (clear - G Hu; nra).
  assert (m <= 1) by (clear - E Hh; nra).
  assert (0 <= (k - m) * (0.8 * (m - / k) - (g' - g)) /\ 0 <= (m - / k) * (0.2 * k + 0.8 * m + g - 3 / 2 * h))
    by (split; apply Rmult_le_pos; lra).
  lra.
Qed.

Lemma second_bound m : 0 <= m <= 1 / 2 -> 2 * K * sqrt m - (k - m) <= (T - k * (k - m)) * m.
Proof.
  intros Hm. pose proof k_large as Hk. destruct T_value as (_ & HT), K_value as (EK & HK), (root_spec m) as (? & E);
    [lra|].
  set (r := sqrt m) in *. clearbody r. assert (r <= 0.7072) as Hr by (apply le_by_squares; lra).
  assert (gap : 1 <= 2 * (k - K) * k) by (pose proof (pow2_ge_0 (k - K)); lra).
  set (f := m ^ 2 + m / 2 - 2 * r + 1). assert (1 / 12 <= f /\ 1.65 * m <= 9 * f + r / 9) as (f_large & nine).
  { pose proof (pow2_ge_0 (m - 1 / 2)). pose proof (pow2_ge_0 (r - 2 / 3)). pose proof (pow2_ge_0 (r - 0.7072)).
    unfold f. lra. }
  enough (9 * f + r / 9 <= k * f + 2 * (k - K) * r).
  { apply (Rmult_le_compat_l m) in HT; [|lra]. unfold f in *. lra. }
  assert (1 / 9 - (k - 9) / 81 <= 2 * (k - K)).
  { apply (Rmult_le_reg_r k); [lra|]. pose proof (pow2_ge_0 (k - 9)). lra. }
  assert (0 <= (k - 9) * (f - r / 81) /\ 0 <= r * (2 * (k - K) - 1 / 9 + (k - 9) / 81))
    by (split; apply Rmult_le_pos; lra).
  lra.
Qed.

Lemma large_share m h : 1 / 2 <= m <= 1 -> h * sqrt m = 1 ->
  2 * K * sqrt m + (k - 1) * (k - m) + Rmax ((k - m) * (h - 1)) (2 * K * sqrt (1 - m) - (k - m)) <= T.
Proof.
  intros Hm inverse. pose proof k_large as Hk. destruct T_value as (_ & HT), K_value as (EK & HK).
  destruct (root_spec m) as (? & E), (root_spec (1 - m)) as (? & E'); try lra.
  set (r := sqrt m) in *. set (r' := sqrt (1 - m)) in *. clearbody r r'.
  assert (0.7071 <= r <= 1) as Hr by (split; apply le_by_squares; lra).
  assert (one : 2 * r + h <= 2.58 + m / 2).
  { apply (Rmult_le_reg_r r); [lra|]. rewrite <- E. pose proof (pow2_ge_0 (r - 1)).
    assert (0 <= (r - 0.7071) * (r ^ 2 / 2 - 1.64645 * r + 1.4157)) by (apply Rmult_le_pos; lra). lra. }
  assert (two : 2 * r + 2 * r' <= 2.58 + m / 2)
    by (pose proof (pow2_ge_0 (r - 0.7071)); pose proof (pow2_ge_0 (r' - 0.7071)); lra).
  assert (half : (k - 2) * (k - 1 / 2) + 2.83 * K <= T).
  { assert (1 / 9 - (k - 9) / 81 <= 2 * (k - K)); [|lra].
    apply (Rmult_le_reg_r k); [lra|]. pose proof (pow2_ge_0 (k - 9)). pose proof (pow2_ge_0 (k - K)). lra. }
  assert (0 <= h) by (clear - inverse Hr; nra). apply (Rmult_le_compat_l K) in one, two; try lra.
  assert (0 <= (m - 1 / 2) * (k - 2 - K / 2) /\ 0 <= h * (K - k + m)) by (split; apply Rmult_le_pos; lra).
  apply Rmax_case; lra.
Qed.

Lemma one_share l c b s : picks_at_most l c b -> (1 <= c)%nat -> In s l -> p s <= b.
Proof. intros H ? (rest & P)%to_front. specialize (H [s] [] rest P). simpl in H. lapply H; [lra | lia]. Qed.

Lemma lemma_G : lemma_D count rate ρ.
Proof.
  intros l len H. pose proof k_large as Hk. destruct K_value as (_ & HK).
  apply (Rmult_le_reg_l (2 * K)); [lra|]. fold T. pose proof (plain_excess l len H) as spare.
  pose proof (fun s => member_in_range _ _ s H) as range. destruct H as (picks & each).
  pose proof (picks l [] []) as all. rewrite app_nil_r in all. specialize (all (Permutation_refl _) ltac:(simpl; lia)).
  destruct (greatest_first p l) as (s & rest & P & top); [intros ->; simpl in len; lia|].
  destruct (greatest_first p rest) as (t & rest' & P' & second); [intros ->; apply Permutation_length in P; simpl in P;
    lia|].
  rewrite !(add_up_permutation _ _ _ P) in *. simpl in all, spare |- *. setoid_rewrite P in range.
  assert (others : INR (length rest) = k - 1) by (unfold k; rewrite <- len, P; cbn [length]; rewrite S_INR; lra).
  pose proof (range s (in_eq _ _)) as Hs. assert (Ht : In t rest) by (rewrite P'; apply in_eq).
  assert (shares : forall a, In a rest -> 0 <= p a <= p t).
  { intros a Ha. split; [apply range, in_cons, Ha|]. rewrite P' in Ha. destruct Ha as [<- | Ha%second]; lra. }
  assert (later : forall a, In a rest -> in_range a /\ p a <= Rmin (p s) (1 - p s) /\ p s <= μ a).
  { intros a Ha. destruct (to_front _ _ Ha) as (r & Pa), (each a (s :: r)) as (Ra & one & _); [permutes|].
    pose proof (one_share _ _ _ s one (le_n _) (in_eq _ _)). split; [easy|]. red in Ra. split; [apply Rmin_glb|]; auto.
    lra. }
  pose proof (one_share _ _ _ t (proj1 (proj2 (each s rest P))) (le_n _) Ht) as competition.
  pose proof (add_up_le rest p (fun _ => p t) (fun a H => proj2 (shares a H))) as mean.
  rewrite add_up_const, others in mean. pose proof (top t Ht) as order.
  assert (part : 0 <= add_up rest (if_plain p) <= add_up rest p).
  { split; [apply add_up_nonneg | apply add_up_le]; intros a Ha%shares; unfold if_plain; destruct (plain a); lra. }
  assert (roots : add_up rest p <= add_up rest (if_plain p) \/ 1 / 4 < p t).
  { destruct (Rle_dec (p t) (1 / 4)); [left | lra]. apply add_up_le. intros a Ha. pose proof (shares a Ha).
    pose proof (plain_or_root a (proj1 (later a Ha))). unfold if_plain. destruct (plain a); lra. }
  pose proof (plain_or_root s Hs) as kind. pose proof (fun n h τ H => later_rivals rest (p s) n h τ H) as estimate.
  rewrite others in estimate. clear picks each range shares second top P P' len others Ht.
  assert (Hm : 0 <= p s <= 1) by (red in Hs; lra). unfold if_plain at 1 in spare.
  set (P' := add_up rest (if_plain p)) in *. set (P := add_up rest p) in *.
  set (Q := add_up rest (if_plain excess)) in *.
  set (m := p s) in *. destruct (Rle_dec m (1 / 2)) as [half | half].
  - rewrite Rmin_left in later by lra. destruct (h_exists m) as (h & Hh & E & _); [lra|].
    destruct (σ_value m m h) as (chord & steep); [lra ..|]. set (B := T - k * (k - m)).
    pose proof (second_bound m ltac:(lra)) as τ_le. fold B in τ_le.
    specialize (estimate m h B later half (proj2 Hm) (proj1 Hh) E (fun _ => τ_le)).
    apply (Rmult_le_compat_l h) in spare; [|lra].
    assert (first : if plain s then 2 * K * rate s <= k - m + σ m h * m + h * excess s + h * (m - p t)
      else 2 * K * rate s <= k - m + B * m).
    { destruct (plain s) eqn:is; [apply (plain_estimate s m m) | apply (root_estimate s m m)]; fold m; (easy || lra). }
    clear later τ_le. destruct (Rle_dec (k * m) 1) as [small | big].
    + assert (0 <= (k - 9) * m) by (apply Rmult_le_pos; lra). destruct (plain s); [|lra]. replace P' with P in * by lra.
      pose proof (small_shares m h ltac:(lra) (proj1 Hh) E).
      assert (0 <= (k - 2) * (m - p t)) by (apply Rmult_le_pos; lra).
      assert (0 <= (σ m h - 4 * h) * (k * m - m - P) /\ 0 <= h * (k * m - m - P - (m - p t)))
        by (split; apply Rmult_le_pos; lra).
      apply (f_equal (Rmult k)) in chord. lra.
    + pose proof (first_bound m h ltac:(lra) Hh E) as σ_le. fold B in σ_le.
      replace T with (B + k * (k - m)) by (unfold B; lra).
      assert (k * / k = 1) as Ek by (field; lra).
      assert (/ k <= 1 / 9 /\ / k <= m) as (? & ?) by (clear - big Hk Ek; nra). set (e := m - / k) in *.
      assert (0 <= h * e) by (apply Rmult_le_pos; unfold e; lra).
      assert (0 <= (B - σ m h - 3 / 2 * h * e) * P' /\ 0 <= (B - 4 * h - 3 / 2 * h * e) * (1 - m - P) /\
        0 <= (B - σ m h - 3 / 2 * h * e) * m /\ 0 <= h * e * P' /\ 0 <= h * e * (1 - m - P) /\ 0 <= h * (1 - m - P))
        by (repeat split; apply Rmult_le_pos; lra).
      destruct (plain s); [|lra]. enough (key : m - p t <= 3 / 2 * e * (P' + 1 - P) + (1 - m - P))
        by (apply (Rmult_le_compat_l h) in key; lra).
      assert (0 <= e) by (unfold e; lra). destruct roots as [none | some].
      * replace P' with P by lra. apply (Rmult_le_reg_l (k - 1)); [lra|].
        assert (0 <= (k - 3) * e /\ 0 <= (k - 2) * (1 - m - P)) by (split; apply Rmult_le_pos; lra). unfold e in *. lra.
      * assert (0 <= e * (P' + 1 - P - m) /\ 0 <= m * (1 / 9 - / k)) by (split; apply Rmult_le_pos; lra).
        pose proof (pow2_ge_0 (m - 7 / 18)). unfold e in *. lra.
  - rewrite Rmin_right in later by lra. destruct (plain s); [lra|]. destruct kind as (_ & ->).
    destruct (h_exists (1 - m)) as (h & Hh & E & inverse); [lra|]. replace (1 - (1 - m)) with m in inverse by lra.
    destruct (σ_value m (1 - m) h) as (chord & steep); [lra ..|].
    pose proof (large_share m h ltac:(lra) inverse) as total.
    rewrite <- chord in total. set (root := 2 * K * sqrt (1 - m) - (k - m)) in *.
    assert (exists τ, σ m h <= τ /\ (1 / 4 < 1 - m -> root <= τ * (1 - m)) /\ τ * (1 - m) <= Rmax (σ m h * (1 - m))
      root)
      as (τ & ? & τ_ge & ?).
    { destruct (Rle_dec root (σ m h * (1 - m))); [exists (σ m h); rewrite Rmax_left; lra|].
      destruct (Req_dec m 1); [exists (σ m h); rewrite Rmax_right; lra|]. exists (root / (1 - m)).
      assert (root / (1 - m) * (1 - m) = root) by (field; lra). rewrite Rmax_right by lra.
      split; [apply (Rmult_le_reg_r (1 - m))|]; lra. }
    specialize (estimate (1 - m) h τ later ltac:(lra) (proj2 Hm) (proj1 Hh) E τ_ge).
    apply (Rmult_le_compat_l h) in spare; [|lra].
    assert (0 <= (τ - σ m h) * P' /\ 0 <= (τ - 3 * h) * (1 - m - P)) by (split; apply Rmult_le_pos; lra). lra.
Qed.
End LargeK.
