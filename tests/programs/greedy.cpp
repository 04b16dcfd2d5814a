// A greedy solution that is right, until a habit gives it one rare slip: in the last point, in ties or in rounding.
// The built-in tests of subtask 5 must reject every habit.
#define max_score right_score
#include "../../bench/baseline.cpp"
#undef max_score

#include "habit.h"

namespace {

// What is for sale: one point, or both points of a city whose second is the cheaper.
enum class Kind { kPathSecond, kFirst, kSecond, kPair };
struct Item {
    Kind kind;
    Cost price, first_half;

    bool is_pair() const { return kind == Kind::kPair; }
};

// Twice the price of a point.
Cost rank(const Item& item) {
    if (!item.is_pair()) return 2 * item.price;
    if (has("rank_rounded_up") || has("rank_rounded_up_pair_first")) return (item.price + 1) / 2 * 2;
    if (has("rank_rounded_down")) return item.price / 2 * 2;
    if (has("rank_by_first_half")) return 2 * item.first_half;
    if (has("rank_one_too_high")) return item.price + 2;
    return item.price;
}

bool goes_first(const Item& left, const Item& right) {
    if (rank(left) != rank(right)) return rank(left) < rank(right);
    if (has("rank_rounded_up_pair_first") || has("rank_rounded_down")) return left.is_pair() > right.is_pair();
    return left.is_pair() < right.is_pair();
}

Cost charge(const Item& item) {
    if (item.is_pair() && has("charge_rounded_up")) return (item.price + 1) / 2 * 2;
    if (item.is_pair() && has("charge_rounded_down")) return item.price / 2 * 2;
    return item.price;
}

// What giving back one point of a bought item returns.
Cost refund(const Item& item) {
    if (item.is_pair()) return has("refund_first_half") ? item.first_half : item.price - item.first_half;
    if (has("refund_not_on_path") && item.kind == Kind::kPathSecond) return 0;
    if (has("refund_no_first") && item.kind == Kind::kFirst) return 0;
    return item.price;
}

// Whether the pair at `next`, which does not fit, can be bought by giving a point back.
bool can_exchange(const std::vector<Item>& items, std::size_t next, Cost budget) {
    if (has("no_exchange") || next == 0) return false;
    if (has("no_exchange_after_pair") && items[next - 1].is_pair()) return false;
    if (has("no_exchange_on_tie") && rank(items[next - 1]) == rank(items[next])) return false;
    if (has("no_exchange_for_last_item") && next + 1 == items.size()) return false;
    Cost best = 0;
    for (std::size_t at = has("refund_last_item") ? next - 1 : 0; at < next; ++at) {
        best = std::max(best, refund(items[at]));
    }
    const Cost price = has("exchange_rounded_up") ? (items[next].price + 1) / 2 * 2 : items[next].price;
    if (has("exchange_rounded_down")) return price / 2 * 2 - best <= budget;
    return has("exchange_strictly") ? price - best < budget : price - best <= budget;
}

// Whether one of the points that are left fits.
bool can_add(const std::vector<Item>& items, std::size_t next, Cost budget) {
    if (has("add_half_price")) return (items[next].price + 1) / 2 <= budget;
    const std::size_t end = has("add_from_next_two") ? std::min(next + 2, items.size()) : items.size();
    for (std::size_t at = next; at < end; ++at) {
        const Item& item = items[at];
        if (has("add_no_single") && !item.is_pair()) continue;
        if (has("add_not_on_path") && item.kind == Kind::kPathSecond) continue;
        if (has("add_no_first") && item.kind == Kind::kFirst) continue;
        const Cost price = item.is_pair() ? item.first_half : item.price;
        if (has("add_second_half") && item.is_pair() && item.price - price <= budget) return true;
        if (has("add_strictly") ? price < budget : price <= budget) return true;
    }
    return false;
}

int joined_score(const std::vector<Cost>& from_x, const std::vector<Cost>& from_y, Cost span, Cost budget) {
    std::vector<Item> items;
    int score = 0;
    for (std::size_t city = 0; city < from_x.size(); ++city) {
        const auto [near, far] = std::minmax(from_x[city], from_y[city]);
        if (near + far == span) {
            budget -= near;
            ++score;
            items.push_back({Kind::kPathSecond, far - near, 0});
        } else if (far - near + has("pair_one_too_late") >= near + 2 * has("pair_one_too_early")) {
            items.push_back({Kind::kFirst, near, 0});
            items.push_back({Kind::kSecond, far - near, 0});
        } else {
            items.push_back({Kind::kPair, far, near});
        }
    }
    if (budget < 0) return 0;
    std::stable_sort(items.begin(), items.end(), goes_first);
    if (has("equal_pairs_merged")) {
        const auto same = [](const Item& left, const Item& right) {
            return left.is_pair() && right.is_pair() && left.price == right.price;
        };
        items.erase(std::unique(items.begin(), items.end(), same), items.end());
    }

    std::size_t next = 0;
    for (; next < items.size() && charge(items[next]) <= budget; ++next) {
        budget -= charge(items[next]);
        score += items[next].is_pair() ? 2 : 1;
    }
    if (next == items.size() || !items[next].is_pair()) return score;
    return score + (can_exchange(items, next, budget) || can_add(items, next, budget));
}

}  // namespace

int max_score(int N, int X, int Y, long long K, std::vector<int> U, std::vector<int> V, std::vector<int> W) {
    Roads roads(N);
    for (int road = 0; road + 1 < N; ++road) {
        roads[U[road]].emplace_back(V[road], W[road]);
        roads[V[road]].emplace_back(U[road], W[road]);
    }
    const std::vector<Cost> from_x = distances_from(X, roads), from_y = distances_from(Y, roads);
    std::vector<Cost> nearest(N);
    for (int city = 0; city < N; ++city) nearest[city] = std::min(from_x[city], from_y[city]);
    return std::max(affordable(running_totals(nearest), K), joined_score(from_x, from_y, from_x[Y], K));
}
