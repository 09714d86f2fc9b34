(** The reduction of ../payments.md: the standings of a local optimum satisfy inequalities (1) to (4), so any rate that
    satisfies Lemmas D and E bounds the ratio. *)
From KExchange Require Import Sharper_Payments Sharper_Picks Sets Section4_Shares Sharper_Links.

Section Reduction.
Context {G : Ground} {k : nat} (C : conflicts k).
Hypothesis k_large : (4 <= k)%nat.

Let k_positive : (1 <= k)%nat. Proof. lia. Qed.

Definition competitors s o := rivals_of C s ∖ single o.
Definition competition s o := greatest (competitors s o) (share C s).
Definition elsewhere s o := greatest (Y C o ∖ single s) (fun t => competition t o * w C t ^ 2).
Definition second_share s o := Rmax 0 (w C s ^ 2 - deficit C o + elsewhere s o) / w C s ^ 2.
Definition second_competition s o := greatest (competitors s o)
  (fun a => Rmax (second_share s a) (share C s a + greatest (competitors s o ∖ single a) (share C s))).
Definition standing_at s o :=
  {| p := share C s o; q := second_share s o; μ := competition s o; ν := second_competition s o |}.

Lemma greatest_nonneg X g : 0 <= greatest X g.
Proof. unfold greatest. induction (filter X elements); simpl; [lra | eapply Rle_trans;
  [eassumption | apply Rmax_r]]. Qed.

Lemma greatest_case X g (P : R -> Prop) : P 0 -> (forall e, e ∈ X -> P (g e)) -> P (greatest X g).
Proof. intros. destruct (greatest_attained X g) as [-> | (e & ? & ->)]; auto. Qed.

Lemma is_rival s o : o ∈ (rivals_of C s) -> o ∈ (rivals C).
Proof. now intros (H & _)%andb_prop. Qed.

(** ** Every pick has arms *)

Lemma share_arm s X cost a : a ∈ X -> a ∈ (rivals_of C s) -> (1 <= cost)%nat -> arms C s X cost (share C s a).
Proof.
  intros HX Ha room. pose proof (share_weight C k_positive s a (is_rival s a Ha)) as E. revert E.
  apply Rmax_case; intros E; [apply no_arm | apply (short_arm C s X cost _ a)]; (easy || lra).
Qed.

Lemma second_share_weight s o : 0 < w C s ->
  second_share s o * w C s ^ 2 = Rmax 0 (w C s ^ 2 - deficit C o + elsewhere s o).
Proof. intro. unfold second_share. field. lra. Qed.

Lemma second_share_weightless s o : 0 = w C s -> second_share s o = 0.
Proof. unfold second_share, Rdiv. intros <-. rewrite pow_i, Rinv_0 by lia. lra. Qed.

Lemma second_share_arm s X a : a ∈ X -> a ∈ (rivals_of C s) -> arms C s X 2 (second_share s a).
Proof.
  intros HX Ha. destruct (w_nonneg _ C s) as [pos | zero]; [|apply no_arm; rewrite <- zero; lra].
  assert (short : second_share s a * w C s ^ 2 <= w C s ^ 2 - deficit C a -> arms C s X 2 (second_share s a))
    by (apply short_arm; auto).
  generalize (second_share_weight s a pos). apply Rmax_case; [intro; apply no_arm; lra|].
  unfold elsewhere. apply (greatest_case (Y C a ∖ single s)); [intro; apply short; lra|]. intros t Ht.
  unfold competition. apply (greatest_case (competitors t a)); [intro; apply short; lra|]. intros b (Hb & ba)%andb_prop.
  rewrite (share_weight C k_positive t b (is_rival t b Hb)). apply Rmax_case; [intro; apply short; lra|].
  intro E. apply (long_arm C s X _ a t b); try easy; [sets .. | lra].
Qed.

Lemma pick_arms s A B : forall X, X ⊆ rivals_of C s -> NoDup (A ++ B) -> (forall a, In a (A ++ B) -> a ∈ X) ->
  arms C s X (length A + 2 * length B) (add_up A (share C s) + add_up B (second_share s)).
Proof.
  induction A as [|a A IH]; [induction B as [|a B IH]|]; intros X sub once inside; [apply no_arm; simpl; lra | |].
  all: apply NoDup_cons_iff in once as (fresh & once); pose proof (inside a (in_eq _ _)) as Ha.
  all: unshelve epose proof (IH (X ∖ single a) _ once _) as rest; clear IH;
    [clear - sub; sets | intros b Hb; specialize (inside b (in_cons _ _ _ Hb)); assert (b <> a)
      by (now intros ->); sets |].
  - apply (more_arms C s _ X 2 _ (second_share s a) _ a) in rest; [| easy .. | apply second_share_arm; auto; sets].
    cbn [length add_up fold_right] in *. rewrite Rplus_0_l in *. now rewrite Nat.mul_succ_r, (Nat.add_comm _ 2).
  - apply (more_arms C s _ X 1 _ (share C s a) _ a) in rest; [| easy .. | apply share_arm; auto; sets].
    now rewrite <- Rplus_assoc in rest.
Qed.

Lemma second_competition_arms s o : arms C s (competitors s o) 2 (second_competition s o).
Proof.
  unfold second_competition. apply greatest_case; [apply no_arm; lra|]. intros a Ha. unfold competitors in *.
  apply Rmax_case; [apply second_share_arm; sets|].
  apply (more_arms C s (rivals_of C s ∖ single o ∖ single a) _ 1 1 _ _ a); [easy .. | apply share_arm; auto; sets|].
  apply greatest_case; [apply no_arm; lra|]. intros b Hb. apply share_arm; auto. sets.
Qed.

(** ** Inequalities (1) to (3) *)

Lemma shares_ordered s o : o ∈ (rivals C) -> 0 <= share C s o <= second_share s o.
Proof.
  intros Ho. split; [now apply share_range|].
  destruct (w_nonneg _ C s) as [pos | zero]; [|rewrite share_weightless, second_share_weightless by easy; lra].
  apply (Rmult_le_reg_r (w C s ^ 2)); [nra|]. rewrite share_weight, second_share_weight by easy.
  apply Rle_max_compat_l. enough (0 <= elsewhere s o) by lra. apply greatest_nonneg.
Qed.

Lemma second_competition_ge s o a : a ∈ (competitors s o) -> second_share s a <= second_competition s o /\
  share C s a + greatest (competitors s o ∖ single a) (share C s) <= second_competition s o.
Proof. intros Ha. split; (eapply Rle_trans; [|apply greatest_ge, Ha]); [apply Rmax_l | apply Rmax_r]. Qed.

Lemma standing_in_range s o : 0 < w C s -> o ∈ (rivals_of C s) -> in_range (standing_at s o).
Proof.
  intros pos Ho. split; [now apply shares_ordered, (is_rival s) | simpl; repeat split].
  - apply greatest_nonneg.
  - unfold competition. apply greatest_case; [apply greatest_nonneg|]. intros a (_ & H)%second_competition_ge.
    pose proof (greatest_nonneg (competitors s o ∖ single a) (share C s)). lra.
  - apply (Rmult_le_reg_r (w C s ^ 2)); [nra|]. rewrite Rmult_1_l.
    apply (arms_at_one C k_positive s (rivals_of C s) (2 + 2)); [|easy].
    apply (more_arms C s (competitors s o) _ _ _ _ _ o); [easy .. | | apply second_competition_arms].
    apply second_share_arm; [sets | easy].
Qed.

Lemma picks_of s l X cost bound : NoDup l -> (forall a, In a l -> a ∈ X) ->
  (forall A B, NoDup (A ++ B) -> (forall a, In a (A ++ B) -> a ∈ X) -> (length A + 2 * length B <= cost)%nat ->
     add_up A (share C s) + add_up B (second_share s) <= bound) ->
  picks_at_most (map (standing_at s) l) cost bound.
Proof.
  intros once inside H A' B' rest' (l' & E & P)%Permutation_sym%Permutation_map_inv. symmetry in E.
  apply map_eq_app in E as (A & l'' & -> & <- & (B & rest & -> & <- & _)%map_eq_app).
  rewrite !map_length, !add_up_map. rewrite app_assoc in P. apply H.
  - apply (Permutation_NoDup P) in once. clear - once. induction rest as [|a rest IH]; [now rewrite app_nil_r in once|].
    now apply IH, NoDup_remove_1 with a.
  - intros a Ha. apply inside. rewrite P. apply in_or_app. now left.
Qed.

Lemma member_standings s : 0 < w C s -> at_one_member k (map (standing_at s) (filter (rivals_of C s) elements)).
Proof.
  intros pos. pose proof (NoDup_filter (rivals_of C s) elements_once) as once. set (l := filter _ _) in *.
  assert (inside : forall a, In a l -> a ∈ (rivals_of C s)) by now intros a H%filter_In. clearbody l. split.
  { apply (picks_of s l (rivals_of C s)); [easy ..|]. intros A B distinct real cheap.
    apply (Rmult_le_reg_r (w C s ^ 2)); [nra|]. rewrite Rmult_1_l.
    eapply (arms_at_one C k_positive); [now apply (pick_arms s A B (rivals_of C s)) | easy]. }
  intros own others ([|o l'] & [= -> ->] & P)%Permutation_sym%Permutation_map_inv.
  apply (Permutation_NoDup P), NoDup_cons_iff in once as (fresh & once). setoid_rewrite P in inside.
  split; [apply standing_in_range; auto with datatypes|].
  assert (competing : forall a, In a l' -> a ∈ (competitors s o))
    by (intros a Ha; specialize (inside a (in_cons _ _ _ Ha)); unfold competitors; sets).
  split; apply (picks_of s l' (competitors s o)); try easy.
  - intros [|a [|]] [|] _ real cheap; simpl in *; try lia; rewrite ?Rplus_0_r; [apply greatest_nonneg|].
    apply greatest_ge. auto.
  - intros [|a [|b [|]]] [|c [|]] distinct real cheap; simpl in *; try lia; rewrite ?Rplus_0_r, ?Rplus_0_l.
    + apply greatest_nonneg.
    + apply second_competition_ge. auto.
    + destruct (second_competition_ge s o a); [auto|].
      pose proof (greatest_nonneg (competitors s o ∖ single a) (share C s)). lra.
    + destruct (second_competition_ge s o a); [auto|].
      enough (share C s b <= greatest (competitors s o ∖ single a) (share C s)) by lra. apply greatest_ge.
      apply NoDup_cons_iff in distinct as (ne & _).
      assert (a <> b /\ b ∈ (competitors s o)) as (? & ?) by (simpl in ne; auto 6).
      sets.
Qed.

(** ** Inequalities (4) *)

Lemma second_share_ge o s t : 0 < w C s -> t ∈ (Y C o) -> t <> s ->
  w C s ^ 2 - deficit C o + competition t o * w C t ^ 2 <= second_share s o * w C s ^ 2.
Proof.
  intros pos Ht ne. rewrite second_share_weight by easy. eapply Rle_trans; [|apply Rmax_r]. apply Rplus_le_compat_l.
  apply (greatest_ge _ (fun t => competition t o * w C t ^ 2)). sets.
Qed.

Lemma rival_of s o : o ∈ (rivals C) -> s ∈ (Y C o) -> o ∈ (rivals_of C s).
Proof. intros. now apply andb_true_intro. Qed.

Lemma rival_standings o s t v X : o ∈ (rivals C) -> s ∈ (Y C o) -> t ∈ (Y C o) -> s <> t -> 0 < w C s -> 0 < w C t ->
  w C t = v * w C s -> deficit C o = (1 + v ^ 2 - X) * w C s ^ 2 ->
  of_one_rival k (standing_at s o) (standing_at t o) (v ^ 2) X.
Proof.
  intros Ho Hs Ht ne s_pos t_pos Ev EX. assert (a : 0 < w C s ^ 2) by nra.
  do 2 (split; [apply standing_in_range; auto using rival_of|]). cbn [p q μ ν standing_at].
  pose proof (share_weight C k_positive s o Ho) as ps. pose proof (share_weight C k_positive t o Ho) as pt.
  pose proof (second_share_ge o s t s_pos Ht (not_eq_sym ne)) as qs.
  pose proof (second_share_ge o t s t_pos Hs ne) as qt.
  pose proof (arms_at_two C k_positive o s t 2 2 _ _ Ho Hs Ht ne
    (second_competition_arms s o) (second_competition_arms t o)) as five.
  rewrite Ev, EX in *. repeat split; [apply (Rmult_eq_reg_l (w C s ^ 2)); [rewrite <- RmaxRmult by lra | lra] .. | | |].
  - rewrite Rmult_comm, ps. f_equal; ring.
  - etransitivity; [|etransitivity; [exact pt | f_equal]]; ring.
  - apply (Rmult_le_reg_l _ _ _ a). lra.
  - apply (Rmult_le_reg_l _ _ _ a). lra.
  - intros H%five. apply (Rmult_le_reg_l _ _ _ a). lra.
Qed.

(** ** The lemmas give the theorem *)

Variables (rate : standing -> R) (F ρ : R).
Hypotheses (F_range : 0.42 <= F <= 1) (ρ_nonneg : 0 <= ρ) (least : above_floor_and_root rate F).
Hypotheses (D : lemma_D k rate ρ) (E : lemma_E k rate F ρ).

(** A member of weight 0 pays nothing at any rate, so its rate is set to 0. *)
Definition pay s o := if Rlt_dec 0 (w C s) then rate (standing_at s o) else 0.

Lemma member_pays s : s ∈ (members C) -> sum (rivals_of C s) (pay s) <= ρ.
Proof.
  intros Hs. unfold pay. destruct Rlt_dec as [pos | _]; [|now rewrite sum_zero].
  replace (sum _ _) with (add_up (map (standing_at s) (filter (rivals_of C s) elements)) rate)
    by (unfold sum; induction (filter _ _); simpl; lra).
  apply (fewer_rivals k); [lia | | easy | rewrite map_length; now apply K2 | now apply member_standings].
  destruct (least imaginary); [unfold in_range; simpl|]; lra.
Qed.

Lemma pay_range s o : 0 < w C s -> o ∈ (rivals C) -> s ∈ (Y C o) ->
  pay s o = rate (standing_at s o) /\ F <= pay s o <= ρ /\ share C s o <= pay s o ^ 2.
Proof.
  intros pos Ho Hs. pose proof (member_pays s (Y_members _ C o Ho s Hs)) as all.
  pose proof (rival_of s o Ho Hs) as mine.
  rewrite (sum_remove o) in all by easy. assert (0 <= sum (rivals_of C s ∖ single o) (pay s)).
  { apply sum_nonneg. intros a (Ha & _)%andb_prop. destruct (least _ (standing_in_range s a pos Ha)).
    unfold pay. destruct Rlt_dec; lra. }
  destruct (least _ (standing_in_range s o pos mine)) as (floor & root). simpl in root.
  destruct (root_spec (share C s o)); [now apply share_range|].
  assert (pay s o = rate (standing_at s o)) by (unfold pay; now destruct Rlt_dec). repeat split; nra.
Qed.

Lemma neighbour_pays s o : o ∈ (rivals C) -> s ∈ (Y C o) ->
  F * w C s <= pay s o * w C s /\ w C s ^ 2 - deficit C o <= (pay s o * w C s) ^ 2.
Proof.
  intros Ho Hs. pose proof (Rmax_r 0 (w C s ^ 2 - deficit C o)) as H. rewrite <- share_weight in H by easy.
  destruct (w_nonneg _ C s) as [pos | zero]; [|rewrite <- zero in *; lra].
  destruct (pay_range s o pos Ho Hs) as (_ & (floor & _) & root). pose proof (pow2_ge_0 (w C s)). split; nra.
Qed.

(** Inequality (5), with the weights not scaled. For v ≤ 2/5 the floor is enough. *)
Lemma two_neighbours_pay o s t : o ∈ (rivals C) -> s ∈ (Y C o) -> t ∈ (Y C o) -> s <> t -> w C t <= w C s ->
  let paid := pay s o * w C s + pay t o * w C t in let X := w C s ^ 2 + w C t ^ 2 - deficit C o in
  X <= paid ^ 2 /\ X + w C t ^ 2 <= (paid + F * w C t) ^ 2.
Proof.
  intros Ho Hs Ht ne order. pose proof (w_nonneg _ C t) as light. cbv zeta.
  destruct (Rle_dec (w C t) (2 / 5 * w C s)) as [small | large].
  - destruct (neighbour_pays s o Ho Hs) as (P_floor & P_root), (neighbour_pays t o Ho Ht) as (Q_floor & _).
    set (P := pay s o * w C s) in *. set (Q := pay t o * w C t) in *.
    assert (1.05 * w C t <= P /\ 0.42 * w C t <= F * w C t) as (far & floor) by (clear P_root; split; nra).
    assert ((P + 0.42 * w C t) ^ 2 <= (P + Q) ^ 2 /\ (P + 0.84 * w C t) ^ 2 <= (P + Q + F * w C t) ^ 2)
      by (split; apply pow_incr; lra).
    assert (0 <= w C t * w C t /\ 0 <= (P - 1.05 * w C t) * w C t) by (clear - far light; nra). lra.
  - assert (0 < w C s /\ 0 < w C t) as (s_pos & t_pos) by lra.
    destruct (pay_range s o s_pos Ho Hs) as (Es & (_ & ?) & _), (pay_range t o t_pos Ho Ht) as (Et & (_ & ?) & _).
    rewrite Es, Et in *. set (v := w C t / w C s). set (X := 1 + v ^ 2 - deficit C o / w C s ^ 2).
    assert (Ev : w C t = v * w C s) by (unfold v; field; lra).
    assert (EX : deficit C o = (1 + v ^ 2 - X) * w C s ^ 2) by (unfold X; field; lra). clearbody X v.
    destruct (E (standing_at s o) (standing_at t o) v X) as (two & three);
      [clear EX; nra | now apply rival_standings | easy .. |].
    apply (Rmult_le_compat_l _ _ _ (pow2_ge_0 (w C s))) in two, three. rewrite Ev, EX. lra.
Qed.

(** Further neighbours, none heavier than b, weigh W in all. *)
Lemma more_neighbours R X b W : 0 <= b -> 0 <= W -> 2 * F * b <= R -> X <= R ^ 2 -> X + b ^ 2 <= (R + F * b) ^ 2 ->
  X + Rmin b W * W <= (R + F * W) ^ 2.
Proof.
  intros Hb HW paid two three. assert (square : 0.1764 <= F ^ 2 <= 1) by (clear - F_range; nra).
  apply Rmin_case_strong; intros H.
  - assert (0 <= (W - b) * (2 * F * R + F ^ 2 * (b + W) - b)); [|lra].
    apply Rmult_le_pos; [lra|]. assert (F * (2 * F * b) <= F * R) by (apply Rmult_le_compat_l; lra).
    clear two three paid F_range. nra.
  - destruct Hb as [pos | <-]; [|replace W with 0; lra]. apply (Rmult_le_reg_l _ _ _ pos).
    assert (0 <= (b - W) * (R ^ 2 - X) /\ 0 <= W * ((R + F * b) ^ 2 - X - b ^ 2) /\ 0 <= (1 - F ^ 2) * b * W * (b - W))
      by (repeat split; repeat apply Rmult_le_pos; lra).
    lra.
Qed.

Lemma rival_is_paid o : o ∈ (rivals C) -> x C o <= sum (Y C o) (fun s => pay s o * w C s).
Proof.
  intros Ho. destruct (empty_or_greatest (Y C o) (w C)) as [none | (s & Hs & first)].
  { rewrite none, sum_empty. now apply no_neighbour. }
  assert (floors : forall X, X ⊆ Y C o -> 0 <= F * sum X (w C) <= sum X (fun s => pay s o * w C s)).
  { intros X sub. rewrite <- sum_scale. split; [apply sum_nonneg | apply sum_le]; intros t Ht%sub.
    - apply Rmult_le_pos; [lra | apply w_nonneg].
    - now apply neighbour_pays. }
  apply le_by_squares; [destruct (floors (Y C o)); [easy | lra]|].
  replace (x C o ^ 2) with (sum (Y C o) (fun s => w C s ^ 2) - deficit C o) by (unfold deficit; lra).
  rewrite !(sum_remove s (Y C o)) by easy.
  destruct (empty_or_greatest (Y C o ∖ single s) (w C)) as [-> | (t & Ht & second)].
  { rewrite !sum_empty, !Rplus_0_r. now apply neighbour_pays. }
  rewrite !(sum_remove t (Y C o ∖ single s)) by easy. set (rest := Y C o ∖ single s ∖ single t).
  assert (t ∈ (Y C o) /\ s <> t) as (Hto & ne) by (split; sets). pose proof (first t Hto) as order.
  destruct (two_neighbours_pay o s t Ho Hs Hto ne order) as (two & three). pose proof (w_nonneg _ C t).
  pose proof (sum_nonneg rest (w C) (fun e _ => w_nonneg _ C e)).
  destruct (floors rest); [unfold rest; sets|].
  assert (0 <= F * w C t <= F * w C s) by (split; [apply Rmult_le_pos | apply Rmult_le_compat_l]; lra).
  destruct (neighbour_pays s o Ho Hs) as (? & _), (neighbour_pays t o Ho Hto) as (? & _).
  apply (more_neighbours _ _ _ (sum rest (w C))) in three; [|lra ..].
  assert (sum rest (fun s => w C s ^ 2) <= Rmin (w C t) (sum rest (w C)) * sum rest (w C)).
  { apply sum_squares_le. intros e He. split; [apply w_nonneg|].
    apply Rmin_glb; [apply second; unfold rest in He; sets | apply term_le_sum; [easy | apply w_nonneg]]. }
  eapply Rle_trans; [|eapply Rle_trans; [exact three | apply pow_incr]]; lra.
Qed.
End Reduction.

Lemma rates_bound {G : Ground} k rate F ρ : (4 <= k)%nat -> 0.42 <= F <= 1 -> 0 <= ρ ->
  above_floor_and_root rate F -> lemma_D k rate ρ -> lemma_E k rate F ρ -> rivals_weigh_at_most k ρ.
Proof.
  intros Hk HF Hρ least D E C.
  apply (payments_bound C (pay C rate)); [now apply (rival_is_paid C Hk rate F ρ) | now apply (member_pays C Hk rate
    F)].
Qed.
