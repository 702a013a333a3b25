// The vehicular cloud with BETA on ns-3's IEEE 802.11p, frame by frame. cross_check.py runs it.
//
// All nodes share one frequency. A vehicle uploads a result as soon as it is linked, so its frames
// contend with those of the RSU and of other vehicles, and may collide. Who is linked is worked
// out from the positions: no beacons or requests are sent. With --takeTurns nothing contends: an
// RSU has one transfer at a time, and results go first, as on the package's shared channel.
//
// Standard input has the lines "rsu X Y", and "fix VEHICLE TIME X Y" in the order of time, with
// the vehicles numbered from 0. Standard output gets five counts: the tasks, those missed, the
// replicas, the data frames that were sent, and those that were acknowledged.

#include <ns3/core-module.h>
#include <ns3/frame-exchange-manager.h>
#include <ns3/mobility-module.h>
#include <ns3/network-module.h>
#include <ns3/wave-mac-helper.h>
#include <ns3/wifi-80211p-helper.h>
#include <ns3/wifi-mac.h>
#include <ns3/wifi-mpdu.h>
#include <ns3/wifi-net-device.h>
#include <ns3/wifi-psdu.h>
#include <ns3/yans-wifi-helper.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <iostream>
#include <list>
#include <optional>

using namespace ns3;

constexpr uint32_t FRAME_BYTES = 1500;
constexpr uint16_t ETHER_TYPE = 0x88B5; // reserved for experiments
constexpr double LOOK_SECONDS = 0.01;   // how often the links are worked out
constexpr double CARRIER_HZ = 5.89e9;
constexpr double EDGE_DBM = -82;
constexpr double FAINTEST_DBM = -101; // ns-3's default for what a radio notices at all
constexpr double DEAF_DBM = 100;
constexpr double NOISE_FIGURE_DB = 15; // comes near the standard's minimum sensitivities

struct Settings
{
    uint32_t taskBytes = 0, resultBytes = 0, tasks = 0, rounds = 0, tasksPerVisit = 0;
    double deadline = 0, radius = 0;
    bool rateControl = false, takeTurns = false;
};

uint64_t framesSent = 0, framesAcknowledged = 0;

// A node's radio. It sends one file at a time, and repeats each frame until it is acknowledged.
class Radio
{
  public:
    struct Transfer
    {
        Radio* to;
        uint32_t bytesLeft;
        std::function<bool()> wanted;    // asked before each frame
        std::function<void(bool)> ended; // told whether all of it arrived
    };

    explicit Radio(Ptr<NetDevice> device)
        : m_device(DynamicCast<WifiNetDevice>(device))
    {
        // The MAC of 802.11p does not pass these two events on to its trace sources.
        auto exchange = m_device->GetMac()->GetFrameExchangeManager();
        exchange->SetAckedMpduCallback(MakeCallback(&Radio::Acknowledged, this));
        exchange->SetDroppedMpduCallback(MakeCallback(&Radio::GivenUp, this));
        m_device->GetPhy()->TraceConnectWithoutContext("PhyTxPsduBegin", MakeCallback(&Radio::Sent));
        Involve(0);
    }

    Vector Position() const { return m_device->GetNode()->GetObject<MobilityModel>()->GetPosition(); }
    bool Busy() const { return m_transfer.has_value(); }
    bool Involved() const { return m_transfersInvolved > 0; }

    void Start(Transfer transfer)
    {
        m_transfer = transfer;
        Involve(+1);
        transfer.to->Involve(+1);
        Simulator::ScheduleNow(&Radio::NextFrame, this);
    }

  private:
    // A radio listens only while it sends or is sent to. Overhearing would cost most of the time.
    void Involve(int change)
    {
        m_transfersInvolved += change;
        m_device->GetPhy()->SetRxSensitivity(m_transfersInvolved ? FAINTEST_DBM : DEAF_DBM);
    }

    uint32_t FrameBytes() const { return std::min(FRAME_BYTES, m_transfer->bytesLeft); }

    void NextFrame()
    {
        if (m_transfer->bytesLeft > 0 && m_transfer->wanted())
        {
            m_device->Send(Create<Packet>(FrameBytes()), m_transfer->to->m_device->GetAddress(), ETHER_TYPE);
            return;
        }
        Transfer over = *m_transfer;
        m_transfer.reset();
        Involve(-1);
        over.to->Involve(-1);
        over.ended(over.bytesLeft == 0);
    }

    static void Sent(WifiConstPsduMap frames, WifiTxVector, double)
    {
        framesSent += frames.begin()->second->GetHeader(0).IsData();
    }

    void Acknowledged(Ptr<const WifiMpdu>)
    {
        framesAcknowledged++;
        m_transfer->bytesLeft -= FrameBytes();
        Simulator::ScheduleNow(&Radio::NextFrame, this);
    }

    void GivenUp(WifiMacDropReason, Ptr<const WifiMpdu>)
    {
        Simulator::ScheduleNow(&Radio::NextFrame, this);
    }

    Ptr<WifiNetDevice> m_device;
    int m_transfersInvolved = 0;
    std::optional<Transfer> m_transfer;
};

struct Task
{
    Time due;
    uint32_t replicas = 0;
    bool finished = false;

    bool Due() const { return Simulator::Now() >= due; }
    bool Open() const { return !finished && !Due(); }
};

// A vehicle's stay within one RSU's radius.
struct Visit
{
    size_t vehicle, rsu;
    Time waitingSince;
    uint32_t downloads = 0;
    bool over = false;
};

struct Replica
{
    Task* task;
    const Visit* givenIn;

    bool operator==(const Replica& other) const { return task == other.task; }
};

struct Vehicle
{
    Radio radio;
    Visit* visit = nullptr; // the RSUs' ranges don't overlap
    std::list<Replica> replicas;

    explicit Vehicle(Ptr<NetDevice> device) : radio(device) {}
};

struct Rsu
{
    Radio radio;
    std::deque<Task> tasks;

    explicit Rsu(Ptr<NetDevice> device) : radio(device) {}
};

class Cloud
{
  public:
    Cloud(Settings settings, NetDeviceContainer devices, size_t rsus)
        : m_settings(settings)
    {
        for (size_t i = 0; i < devices.GetN(); i++)
        {
            if (i < rsus)
                m_rsus.emplace_back(devices.Get(i));
            else
                m_vehicles.emplace_back(devices.Get(i));
        }
        for (uint32_t round = 0; round < settings.rounds; round++)
            Simulator::Schedule(Seconds(round * settings.deadline), &Cloud::Release, this);
        Simulator::ScheduleNow(&Cloud::Look, this);
    }

    void Print() const
    {
        uint32_t tasks = 0, missed = 0, replicas = 0;
        for (const Rsu& rsu : m_rsus)
            for (const Task& task : rsu.tasks)
            {
                tasks++;
                missed += !task.finished;
                replicas += task.replicas;
            }
        std::cout << tasks << " " << missed << " " << replicas << " " << framesSent << " "
                  << framesAcknowledged << "\n";
    }

  private:
    void Release()
    {
        for (Rsu& rsu : m_rsus)
            rsu.tasks.insert(rsu.tasks.end(),
                             m_settings.tasks,
                             Task{Simulator::Now() + Seconds(m_settings.deadline)});
    }

    void Look()
    {
        for (size_t vehicle = 0; vehicle < m_vehicles.size(); vehicle++)
            UpdateVisit(vehicle);
        for (const Visit& visit : m_visits) // the longest linked first
            if (!visit.over)
                Upload(m_vehicles[visit.vehicle]);
        for (size_t rsu = 0; rsu < m_rsus.size(); rsu++)
            Download(rsu);
        Simulator::Schedule(Seconds(LOOK_SECONDS), &Cloud::Look, this);
    }

    void UpdateVisit(size_t number)
    {
        Vehicle& vehicle = m_vehicles[number];
        for (size_t rsu = 0; rsu < m_rsus.size(); rsu++)
        {
            double metres = CalculateDistance(vehicle.radio.Position(), m_rsus[rsu].radio.Position());
            bool inside = metres <= m_settings.radius;
            if (inside && !vehicle.visit)
                vehicle.visit = &m_visits.emplace_back(Visit{number, rsu, Simulator::Now()});
            else if (!inside && vehicle.visit && vehicle.visit->rsu == rsu)
            {
                vehicle.visit->over = true;
                vehicle.visit = nullptr;
            }
        }
    }

    bool MustWait(const Rsu& rsu) const { return m_settings.takeTurns && rsu.radio.Involved(); }

    // Send the vehicle's oldest result that it did not get in this visit.
    void Upload(Vehicle& vehicle)
    {
        Visit* visit = vehicle.visit;
        if (!visit || vehicle.radio.Busy() || MustWait(m_rsus[visit->rsu]))
            return;
        vehicle.replicas.remove_if([](Replica replica) { return replica.task->Due(); });
        auto found = std::find_if(vehicle.replicas.begin(),
                                  vehicle.replicas.end(),
                                  [=](Replica replica) { return replica.givenIn != visit; });
        if (found == vehicle.replicas.end())
            return;
        Task* task = found->task;
        auto wanted = [=] { return !visit->over && !task->Due(); };
        auto ended = [=, &vehicle](bool whole) {
            if (whole)
            {
                task->finished |= !task->Due();
                vehicle.replicas.remove(Replica{task});
            }
            Upload(vehicle);
        };
        vehicle.radio.Start({&m_rsus[visit->rsu].radio, m_settings.resultBytes, wanted, ended});
    }

    // BETA: of the open tasks that the vehicle doesn't hold, the first with the fewest replicas.
    static Task* Beta(Rsu& rsu, const Vehicle& vehicle)
    {
        Task* best = nullptr;
        for (Task& task : rsu.tasks)
            if (task.Open() && (!best || task.replicas < best->replicas) &&
                !std::count(vehicle.replicas.begin(), vehicle.replicas.end(), Replica{&task}))
                best = &task;
        return best;
    }

    // Send a task to the vehicle that has waited longest, of those that can take one.
    void Download(size_t number)
    {
        Rsu& rsu = m_rsus[number];
        if (rsu.radio.Busy() || MustWait(rsu))
            return;
        Vehicle* next = nullptr;
        for (Vehicle& vehicle : m_vehicles)
        {
            const Visit* visit = vehicle.visit;
            if (visit && visit->rsu == number && visit->downloads < m_settings.tasksPerVisit &&
                (!next || visit->waitingSince < next->visit->waitingSince) && Beta(rsu, vehicle))
                next = &vehicle;
        }
        if (!next)
            return;
        Visit* visit = next->visit;
        Task* task = Beta(rsu, *next);
        auto wanted = [=] { return !visit->over && task->Open(); };
        auto ended = [=](bool whole) {
            visit->waitingSince = Simulator::Now();
            if (whole)
            {
                task->replicas++;
                visit->downloads++;
                next->replicas.push_back({task, visit});
            }
            if (!m_settings.takeTurns) // else the next look lets the results go first
                Download(number);
        };
        rsu.radio.Start({&next->radio, m_settings.taskBytes, wanted, ended});
    }

    // A deque keeps its elements in place as it grows, so the pointers to them stay good.
    Settings m_settings;
    std::deque<Rsu> m_rsus;
    std::deque<Vehicle> m_vehicles;
    std::deque<Visit> m_visits;
};

void
ReadNodes(NodeContainer& rsus, NodeContainer& vehicles)
{
    std::string kind;
    uint32_t vehicle;
    double time, x, y;
    while (std::cin >> kind)
    {
        if (kind == "rsu" && std::cin >> x >> y)
        {
            auto site = CreateObject<ConstantPositionMobilityModel>();
            site->SetPosition({x, y, 0});
            rsus.Create(1);
            rsus.Get(rsus.GetN() - 1)->AggregateObject(site);
            continue;
        }
        NS_ABORT_MSG_UNLESS(kind == "fix" && std::cin >> vehicle >> time >> x >> y, "Bad input");
        while (vehicles.GetN() <= vehicle)
        {
            vehicles.Create(1);
            vehicles.Get(vehicles.GetN() - 1)->AggregateObject(CreateObject<WaypointMobilityModel>());
        }
        auto track = vehicles.Get(vehicle)->GetObject<WaypointMobilityModel>();
        track->AddWaypoint({Seconds(time), {x, y, 0}});
    }
}

NetDeviceContainer
InstallRadios(const Settings& settings, NodeContainer nodes)
{
    YansWifiChannelHelper channel;
    channel.SetPropagationDelay("ns3::ConstantSpeedPropagationDelayModel");
    channel.AddPropagationLoss("ns3::FriisPropagationLossModel", "Frequency", DoubleValue(CARRIER_HZ));

    double lossAtEdge = 20 * std::log10(4 * M_PI * settings.radius * CARRIER_HZ / 299792458);
    YansWifiPhyHelper phy;
    phy.SetChannel(channel.Create());
    phy.Set("TxPowerStart", DoubleValue(EDGE_DBM + lossAtEdge));
    phy.Set("TxPowerEnd", DoubleValue(EDGE_DBM + lossAtEdge));
    phy.Set("RxNoiseFigure", DoubleValue(NOISE_FIGURE_DB));
    // By default a frame is ignored below -82 dBm, which is just the power at the edge.
    phy.SetPreambleDetectionModel("ns3::ThresholdPreambleDetectionModel",
                                  "MinimumRssi", DoubleValue(FAINTEST_DBM));

    // A frame that expired in the queue would be neither acknowledged nor given up.
    Config::SetDefault("ns3::WifiMacQueue::MaxDelay", TimeValue(Seconds(settings.deadline)));

    Wifi80211pHelper wifi;
    wifi.SetStandard(WIFI_STANDARD_80211p);
    StringValue fixedRate("OfdmRate6MbpsBW10MHz");
    if (settings.rateControl)
        wifi.SetRemoteStationManager("ns3::IdealWifiManager");
    else
        wifi.SetRemoteStationManager("ns3::ConstantRateWifiManager",
                                     "DataMode", fixedRate,
                                     "ControlMode", fixedRate);
    return wifi.Install(phy, NqosWaveMacHelper::Default(), nodes);
}

int
main(int argc, char* argv[])
{
    Settings settings;
    CommandLine flags;
    flags.AddValue("taskBytes", "The size of a task", settings.taskBytes);
    flags.AddValue("resultBytes", "The size of a result", settings.resultBytes);
    flags.AddValue("tasks", "The tasks of one RSU in a round", settings.tasks);
    flags.AddValue("rounds", "The number of rounds", settings.rounds);
    flags.AddValue("deadline", "Seconds, also between rounds", settings.deadline);
    flags.AddValue("tasksPerVisit", "The most tasks in one visit", settings.tasksPerVisit);
    flags.AddValue("radius", "Metres within which a vehicle is linked", settings.radius);
    flags.AddValue("rateControl", "Follow the signal, or stay at 6 Mbit/s", settings.rateControl);
    flags.AddValue("takeTurns", "One transfer at a time at an RSU", settings.takeTurns);
    flags.Parse(argc, argv);

    NodeContainer rsus, vehicles;
    ReadNodes(rsus, vehicles);
    Cloud cloud(settings, InstallRadios(settings, {rsus, vehicles}), rsus.GetN());
    Simulator::Stop(Seconds(settings.rounds * settings.deadline));
    Simulator::Run();
    cloud.Print();
    Simulator::Destroy();
}
